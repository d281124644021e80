import { useRef, type ReactElement } from 'react'
import type { GroupProps } from './choiceProps.ts'
import { useChoice } from './useChoice.ts'

/** Native checkboxes whose options may be of any type. The value follows the options' order. */
export function CheckboxGroup<T>(
  props: Omit<GroupProps<T, readonly T[]>, 'onClear'>,
): ReactElement {
  const { label, options, getLabel, getKey = getLabel, renderIcon } = props
  const ref = useRef<HTMLFieldSetElement>(null)
  const [value = [], setValue] = useChoice<readonly T[]>('CheckboxGroup', ref, {
    ...props,
    // So that a reset always leaves a list to report.
    defaultValue: props.defaultValue ?? props.value ?? [],
  })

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
    <fieldset ref={ref} className="choices">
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
