import { useControllable } from 'everycase/react'
import type { ReactElement } from 'react'
import type { GroupProps } from './choiceProps.ts'

/** Native checkboxes whose options may be of any type. The value follows the options' order. */
export function CheckboxGroup<T>(props: GroupProps<T, readonly T[]>): ReactElement {
  const { label, options, getLabel, getKey = getLabel, renderIcon } = props
  const [value = [], setValue] = useControllable<readonly T[]>({ ...props, name: 'CheckboxGroup' })

  function holds(list: readonly T[], item: T): boolean {
    return list.some((other) => getKey(other) === getKey(item))
  }

  function setChecked(changed: T, isChecked: boolean): void {
    setValue((checked = []) => [
      ...options.filter((option) => (option === changed ? isChecked : holds(checked, option))),
      // A value that is not on offer has no checkbox, so the user cannot have meant to drop it.
      ...checked.filter((item) => !holds(options, item)),
    ])
  }

  return (
    <fieldset className="choices">
      <legend>{label}</legend>
      {options.map((option) => (
        <label key={getKey(option)}>
          <input
            type="checkbox"
            checked={holds(value, option)}
            onChange={(event) => setChecked(option, event.target.checked)}
          />
          {renderIcon?.(option)}
          {getLabel(option)}
        </label>
      ))}
    </fieldset>
  )
}
