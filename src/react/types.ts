import type { Store, StoreOptions } from 'everycase'
import type { ReactElement, ReactNode } from 'react'

export type IsEqual<T> = (a: T, b: T) => boolean

/** What `setup` returns: the handles of add-ons, by name. */
export type AddonHandles<Addons> = NoFunction & {
  [Name in keyof Addons]: { stop: () => void } | undefined
}

/** Refuses a clean-up function, which would pass for an object with no handles and never run. */
type NoFunction = object & { [Symbol.hasInstance]?: never }

export type AnyAddons = Record<string, { stop: () => void } | undefined>

export interface StoreContextOptions<S, A, Addons = AnyAddons> extends StoreOptions<S, A> {
  /** Shown in errors and in React DevTools. */
  name?: string | undefined
  /** Attaches add-ons to each store that a Provider makes. They are stopped when it unmounts. */
  setup?: ((store: Store<S, A>) => Addons) | undefined
}

export type StoreProviderProps<S, A> = { children?: ReactNode } & (
  | {
      /** Read once, when the Provider makes its store. */
      initialState?: S | undefined
      store?: undefined
    }
  | {
      /** A store to use as it is. `setup` does not run for it. */
      store: Store<S, A> | undefined
      initialState?: undefined
    }
)

export interface StoreContext<S, A, Addons = AnyAddons> {
  Provider: (props: StoreProviderProps<S, A>) => ReactElement
  /** `useStore` on the nearest Provider's store. */
  useSelector: {
    <T>(selector: (state: S) => T, isEqual?: IsEqual<T>): T
    (selector?: undefined, isEqual?: IsEqual<S>): S
    <T>(selector: ((state: S) => T) | undefined, isEqual?: IsEqual<S | T>): S | T
  }
  useDispatch: () => (action: A) => void
  useStoreApi: () => Store<S, A>
  /** What `setup` returned, or `undefined` until it has run. */
  useAddons: () => Addons | undefined
}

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
}

export interface UseControllableOptions<T> {
  /** Anything but `undefined` puts the parent in control. */
  value?: T | undefined
  /** Where an uncontrolled value starts. */
  defaultValue?: T | undefined
  onChange?: ((value: T) => void) | undefined
  /** The component's name, for warnings. */
  name?: string | undefined
}
