import { useId, useRef, type ReactElement } from 'react'
import type { GroupProps } from './choiceProps.ts'
import { useChoice } from './useChoice.ts'

/** Native radio buttons whose options may be of any type. */
export function RadioGroup<T>(props: GroupProps<T, T>): ReactElement {
  const { label, options, getLabel, getKey = getLabel, renderIcon } = props
  const ref = useRef<HTMLFieldSetElement>(null)
  const [value, setValue] = useChoice<T>('RadioGroup', ref, props)
  const groupName = useId()

  return (
    <fieldset ref={ref} className="choices">
      <legend>{label}</legend>
      {options.map((option) => (
        <label key={getKey(option)}>
          <input
            type="radio"
            name={groupName}
            checked={value !== undefined && getKey(value) === getKey(option)}
            onChange={() => setValue(() => option)}
          />
          {renderIcon?.(option)}
          {getLabel(option)}
        </label>
      ))}
    </fieldset>
  )
}
