import { useState } from 'react'
import { warnOfMissingHandler, warnOfPropChanges } from './development/warnings.js'
import { useCommit } from './effectHooks.js'
import type { UseControllableOptions } from './types.js'

type Pair<Value, T> = [value: Value, setValue: (next: T | ((previous: Value) => T)) => void]

/** One of the two props is sure to hold a value. */
type HasValue<T> = { value: NoInfer<T> } | { defaultValue: NoInfer<T> }

/**
 * Like `useState`, for a value that the parent may or may not control.
 *
 * @example
 * function Switch({ value, defaultValue = false, onChange }: SwitchProps) {
 *   const [on, setOn] = useControllable({ value, defaultValue, onChange, name: 'Switch' })
 *   return <button aria-pressed={on} onClick={() => setOn((was) => !was)} />
 * }
 */
export function useControllable<T>(options: UseControllableOptions<T> & HasValue<T>): Pair<T, T>
export function useControllable<T>(options: UseControllableOptions<T>): Pair<T | undefined, T>
export function useControllable(props: UseControllableOptions<unknown>): Pair<unknown, unknown> {
  // The value sits in a cell. A new cell forces a commit even if the parent ignores the change,
  // and a commit writes the prop into it, to be shown if the prop goes away.
  const [cell, setCell] = useState({ value: props.defaultValue })
  const [latest] = useState(() => ({ props, cell, pending: getShownValue(props, cell.value) }))

  const [setValue] = useState(() => (update: unknown): void => {
    const { props, pending } = latest
    const next = typeof update === 'function' ? update(pending) : update
    if (Object.is(next, pending)) return
    latest.pending = next
    setCell((latest.cell = { value: getShownValue(props, next) }))
    if (process.env.NODE_ENV !== 'production') {
      warnOfMissingHandler(latest, props.name, props, 'value', 'onChange')
    }
    props.onChange?.(next)
  })

  const value = getShownValue(props, cell.value)
  useCommit(() => {
    if (process.env.NODE_ENV !== 'production') {
      warnOfPropChanges(latest, props.name, latest.props, props, ['value'])
    }
    cell.value = value
    latest.props = props
    // The latest cell is ahead of the committed one while a transition is under way.
    latest.pending = latest.cell.value = getShownValue(props, latest.cell.value)
  })

  return [value, setValue]
}

function getShownValue({ value }: UseControllableOptions<unknown>, ownValue: unknown): unknown {
  return value === undefined ? ownValue : value
}
