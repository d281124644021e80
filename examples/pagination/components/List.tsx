import type { ReactElement, ReactNode } from 'react'
import { useListWindow, type Direction, type Windowing } from './useListWindow.ts'

export interface ListProps<T> {
  label: string
  items: readonly T[]
  renderItem: (item: T, index: number) => ReactNode
  direction?: Direction
  dividers?: boolean
  /** Renders only the items near the view, once there are many. Bound the list's size in CSS. */
  windowing?: Windowing
}

/**
 * @example
 * <List label="Users" items={users} renderItem={(user) => user.name} dividers />
 */
export function List<T extends { id: string | number }>(props: ListProps<T>): ReactElement {
  const { label, items, renderItem, direction = 'vertical', dividers = false, windowing } = props
  const { scrollerProps, listStyle, itemStyle, start, end } = useListWindow(
    items,
    direction,
    windowing,
  )

  return (
    // Focusable, so that the keyboard can scroll it.
    <div className="list" role="group" aria-label={label} tabIndex={0} {...scrollerProps}>
      <ul data-direction={direction} data-dividers={dividers} style={listStyle}>
        {items.slice(start, end).map((item, offset) => (
          <li
            key={item.id}
            style={itemStyle}
            aria-posinset={start + offset + 1}
            aria-setsize={items.length}
          >
            {renderItem(item, start + offset)}
          </li>
        ))}
      </ul>
    </div>
  )
}
