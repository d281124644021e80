import React from 'react'
import { createUpdater, type Cell, type SetCell } from './cells.js'
import { warnOfMissingHandler, warnOfPropChanges } from '../development/warnings.js'
import { useCommit } from '../effectHooks.js'
import { sendReports, type Report } from './reportQueue.js'
import type { UseControllableOptions } from './types.js'

type Props = UseControllableOptions<unknown>
type Pair<Value, T> = [value: Value, setValue: (next: T | ((previous: Value) => T)) => void]

/** An overload each: `exactOptionalPropertyTypes` lets optional props pass for a union of both. */
type WithDefault<T> = UseControllableOptions<T> & { defaultValue: NoInfer<T> }
type WithValue<T> = UseControllableOptions<T> & { value: NoInfer<T> }

/**
 * Like `useState`, for a value that the parent may or may not control.
 *
 * @example
 * function Switch({ value, defaultValue = false, onChange }: SwitchProps) {
 *   const [on, setOn] = useControllable({ value, defaultValue, onChange, name: 'Switch' })
 *   return <button aria-pressed={on} onClick={() => setOn((was) => !was)} />
 * }
 */
export function useControllable<T>(options: WithDefault<T>): Pair<T, T>
export function useControllable<T>(options: WithValue<T>): Pair<T, T>
export function useControllable<T>(options: UseControllableOptions<T>): Pair<T | undefined, T>
export function useControllable(props: Props): Pair<unknown, unknown> {
  const [cell, setCell] = React.useState({ state: withProp(props.defaultValue, props) })
  const [useInstance] = React.useState(() => createInstance(props, cell, setCell))
  return useInstance(props, cell)
}

function withProp(ownValue: unknown, { value }: Props): unknown {
  return value === undefined ? ownValue : value
}

/** Makes the hook of one component. `latestCell` runs ahead of React, through every update. */
function createInstance(
  committedProps: Props,
  latestCell: Cell<unknown>,
  setCell: SetCell<unknown>,
): (props: Props, cell: Cell<unknown>) => Pair<unknown, unknown> {
  const reports: Report[] = []

  function setValue(update: unknown): void {
    const updater = createUpdater((value) =>
      typeof update === 'function' ? update(value) : update,
    )
    const { state } = updater(latestCell)
    if (Object.is(state, latestCell.state)) return

    if (process.env.NODE_ENV !== 'production') {
      warnOfMissingHandler(setValue, committedProps.name, committedProps, 'value', 'onChange')
    }
    const { onChange } = committedProps
    reports.push(() => onChange?.(state))
    latestCell = updater(latestCell)
    setCell(updater)
    sendReports(reports)
  }

  return function useInstance(props, cell) {
    // The old prop goes on first, so that it leaves its value if it has just gone away.
    const value = withProp(withProp(cell.state, committedProps), props)

    useCommit(() => {
      if (process.env.NODE_ENV !== 'production') {
        warnOfPropChanges(setValue, props.name, committedProps, props, ['value'])
      }
      latestCell.state = withProp(withProp(latestCell.state, committedProps), props)
      cell.state = value
      committedProps = props
    })

    return [value, setValue]
  }
}
