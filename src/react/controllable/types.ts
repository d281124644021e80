/** The second argument of an `onXChange` handler. */
export interface ChangeDetails<S, A> {
  action: A
  /** The whole state that the reducer proposed. */
  state: S
}

/**
 * The props `x`, `defaultX` and `onXChange`, for each key `x` that a parent may control.
 *
 * @example
 * function Pagination(props: ControlProps<State, Action, 'page' | 'pageSize'>) {}
 */
export type ControlProps<S, A, Keys extends keyof S = keyof S> = {
  [Key in Keys & string]?: S[Key] | undefined
} & {
  [Key in Keys & string as `default${Capitalize<Key>}`]?: S[Key] | undefined
} & {
  [Key in Keys & string as `on${Capitalize<Key>}Change`]?:
    ((value: S[Key], details: ChangeDetails<S, A>) => void) | undefined
}

export interface ControllableOptions<S, Keys extends keyof S = keyof S> {
  /** The component's name, for warnings. */
  name?: string | undefined
  /** The keys that a parent may control: by default, all those of the initial state. */
  keys?: readonly (Keys & string)[] | undefined
  /** What the component calls its props, for warnings: `{ onValueChange: 'onChange' }`. */
  propNames?: NoInfer<PropNames<keyof ControlProps<S, never, Keys>>> | undefined
}

export interface UseControllableOptions<T> {
  /** Anything but `undefined` puts the parent in control. */
  value?: T | undefined
  /** Where an uncontrolled value starts. */
  defaultValue?: T | undefined
  onChange?: ((value: T) => void) | undefined
  /** The component's name, for warnings. */
  name?: string | undefined
  /** What the component calls its props, for warnings: `{ value: 'isOpen' }`. */
  propNames?: PropNames<'value' | 'defaultValue' | 'onChange'> | undefined
}

export type PropNames<Prop extends PropertyKey> = { readonly [Name in Prop]?: string | undefined }

export type Action = { type: string }

/** A state or props, once the public signatures have checked their types. */
export type Values = Record<string, unknown>
