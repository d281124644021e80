import { useId, useRef, type ReactElement } from 'react'
import type { ChoiceProps } from './choiceProps.ts'
import { useChoice } from './useChoice.ts'

/** A native menu whose options may be of any type. */
export function Select<T>(props: ChoiceProps<T, T>): ReactElement {
  const { label, options, getLabel, getKey = getLabel } = props
  const ref = useRef<HTMLSelectElement>(null)
  const [value, setValue] = useChoice<T>('Select', ref, props)
  const id = useId()
  const findOption = (key: string): T | undefined =>
    options.find((option) => String(getKey(option)) === key)
  const selected = value === undefined ? undefined : findOption(String(getKey(value)))

  function choose(key: string): void {
    const option = findOption(key)
    if (option !== undefined) setValue(() => option)
  }

  return (
    <div className="select">
      <label htmlFor={id}>{label}</label>
      <select
        ref={ref}
        id={id}
        value={selected === undefined ? '' : getKey(selected)}
        onChange={(event) => choose(event.target.value)}
      >
        {selected === undefined && (
          <option value="" disabled>
            Choose…
          </option>
        )}
        {options.map((option) => (
          <option key={getKey(option)} value={getKey(option)}>
            {getLabel(option)}
          </option>
        ))}
      </select>
    </div>
  )
}
