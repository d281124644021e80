import { useControllable } from 'everycase/react'
import { useId, type ReactElement } from 'react'
import type { GroupProps } from './choiceProps.ts'

/** Native radio buttons whose options may be of any type. */
export function RadioGroup<T>(props: GroupProps<T, T>): ReactElement {
  const { label, options, getLabel, getKey = getLabel, renderIcon } = props
  const [value, setValue] = useControllable<T>({ ...props, name: 'RadioGroup' })
  const groupName = useId()

  return (
    <fieldset className="choices">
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
