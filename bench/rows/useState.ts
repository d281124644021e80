// The limit: no store at all, and each row's setter in a list.
import { useState } from 'react'
import { bumpItem, type Item, type RowsSubject } from './subject.ts'

export default function create(items: Item[]): RowsSubject {
  const setters: ((change: (item?: Item) => Item | undefined) => void)[] = []
  let ticks = 0
  return {
    useItem(id) {
      const [item, setItem] = useState(items[id])
      setters[id] = setItem
      return item
    },
    bump: (id) => setters[id]?.((item) => item && bumpItem(item)),
    tick: () => ticks++,
    getTicks: () => ticks,
  }
}
