import type { ReactNode } from 'react'

export interface ValueProps<Value> {
  value?: NoInfer<Value> | undefined
  /** Where an uncontrolled value starts, and where a form's reset leads in both modes. */
  defaultValue?: NoInfer<Value> | undefined
  onChange?: NoInfer<(value: Value) => void> | undefined
  /** Called in place of `onChange` when a form's reset leaves no value. */
  onClear?: (() => void) | undefined
}

/** What `Select`, `RadioGroup` and `CheckboxGroup` share. Only `options` decides the item type. */
export interface ChoiceProps<T, Value> extends ValueProps<Value> {
  label: string
  options: readonly T[]
  getLabel: (option: T) => string
  /** Tells options apart, so that a copy of one counts as that one. The default is its label. */
  getKey?: (option: T) => string | number
}

export interface GroupProps<T, Value> extends ChoiceProps<T, Value> {
  /** Drawn before each option's label. */
  renderIcon?: (option: T) => ReactNode
}
