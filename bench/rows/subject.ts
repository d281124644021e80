import type { ReactElement, ReactNode } from 'react'

export interface Item {
  id: number
  count: number
}

/** One library's way to hold the items, and a field that no row reads. */
export interface RowsSubject {
  useItem: (id: number) => Item | undefined
  /** Adds one to an item's count. */
  bump: (id: number) => void
  /** Adds one to the other field. */
  tick: () => void
  getTicks: () => number
  provide?: (children: ReactNode) => ReactElement
}

export type Action = { type: 'bump'; id: number } | { type: 'tick' }

export const bumpItem = (item: Item): Item => ({ ...item, count: item.count + 1 })

export function bumpInArray(items: Item[], id: number): Item[] {
  const item = items[id]
  return item ? items.with(id, bumpItem(item)) : items
}
