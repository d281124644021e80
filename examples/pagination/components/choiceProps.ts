import type { ReactNode } from 'react'

/** What `Select`, `RadioGroup` and `CheckboxGroup` share. Only `options` decides the item type. */
export interface ChoiceProps<T, Value> {
  label: string
  options: readonly T[]
  getLabel: (option: T) => string
  /** Tells options apart, so that a copy of one counts as that one. The default is its label. */
  getKey?: (option: T) => string | number
  value?: NoInfer<Value> | undefined
  defaultValue?: NoInfer<Value> | undefined
  onChange?: NoInfer<(value: Value) => void> | undefined
}

export interface GroupProps<T, Value> extends ChoiceProps<T, Value> {
  /** Drawn before each option's label. */
  renderIcon?: (option: T) => ReactNode
}
