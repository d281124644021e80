import { useId, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react'
import { useCombobox, type ComboboxAction, type ComboboxOptions } from './useCombobox.ts'
import { useFormReset } from './useFormReset.ts'

export interface ComboboxProps<T> extends ComboboxOptions<T> {
  label: string
  /** Drawn before each option's label. */
  renderIcon?: (item: T) => ReactNode
  /** Shown, and read out, when it is open with nothing to offer. */
  emptyText?: string
}

const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End']

/**
 * A text field with a list of suggestions, after ARIA's editable combobox with list autocomplete.
 * A parent may control any of `inputValue`, `isOpen` and `selected`.
 *
 * @example
 * <Combobox label="Owner" items={users} getLabel={(user) => user.name} onSelectedChange={setOwner} />
 */
export function Combobox<T>(props: ComboboxProps<T>): ReactElement {
  const { label, getLabel, getKey = getLabel, renderIcon, emptyText = 'No matches.' } = props
  const { text, isOpen, selected, options, activeIndex, dispatch } = useCombobox(props)
  const id = useId()
  const input = useRef<HTMLInputElement>(null)
  useFormReset(input, () => dispatch({ type: 'reset' }))

  const active = options[activeIndex]
  const isExpanded = options.length > 0

  function actionOf({ key, altKey }: KeyboardEvent): ComboboxAction<T> | undefined {
    switch (key) {
      case 'ArrowDown':
        return altKey ? { type: 'open' } : { type: 'move', direction: 'down' }
      case 'ArrowUp':
        return altKey ? { type: 'close' } : { type: 'move', direction: 'up' }
      case 'Enter':
        if (active !== undefined) return { type: 'pick', item: active }
        return isOpen ? { type: 'close' } : undefined
      case 'Escape':
        if (isOpen) return { type: 'close' }
        // With nothing to clear, the key is left to a dialog around it.
        return text === '' ? undefined : { type: 'pick', item: null }
    }
  }

  function handleKeyDown(event: KeyboardEvent): void {
    // These keys then belong to the input method.
    if (event.nativeEvent.isComposing) return
    if (CARET_KEYS.includes(event.key)) return dispatch({ type: 'move_caret' })
    const action = actionOf(event)
    if (!action) return
    event.preventDefault()
    dispatch(action)
  }

  return (
    <div className="combobox field">
      <label id={`${id}-label`} htmlFor={id}>
        {label}
      </label>
      <input
        ref={input}
        id={id}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={isExpanded}
        aria-controls={`${id}-list`}
        aria-activedescendant={active === undefined ? undefined : `${id}-${activeIndex}`}
        autoComplete="off"
        spellCheck={false}
        disabled={props.disabled}
        value={text}
        onChange={(event) => dispatch({ type: 'type', text: event.target.value })}
        onKeyDown={handleKeyDown}
        onClick={() => dispatch({ type: 'open' })}
        onBlur={() => dispatch({ type: 'leave' })}
      />
      <ul
        id={`${id}-list`}
        role="listbox"
        aria-labelledby={`${id}-label`}
        hidden={!isExpanded}
        // Browsers would make a list that scrolls a stop for Tab.
        tabIndex={-1}
        // Keeps the focus in the text field.
        onMouseDown={(event) => event.preventDefault()}
      >
        {options.map((item, index) => (
          <li
            key={getKey(item)}
            ref={index === activeIndex ? scrollIntoView : undefined}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === activeIndex}
            data-current={selected !== null && getKey(selected) === getKey(item)}
            onClick={() => dispatch({ type: 'pick', item })}
          >
            {renderIcon?.(item)}
            {getLabel(item)}
          </li>
        ))}
      </ul>
      <div role="status">{isOpen && !isExpanded && <p>{emptyText}</p>}</div>
    </div>
  )
}

function scrollIntoView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' })
}
