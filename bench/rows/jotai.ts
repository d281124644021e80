import { atom, getDefaultStore, useAtomValue } from 'jotai'
import { bumpItem, type Item, type RowsSubject } from './subject.ts'

export default function create(items: Item[]): RowsSubject {
  const store = getDefaultStore()
  const atoms = items.map((item) => atom(item))
  const missing = atom({ id: -1, count: -1 })
  const ticks = atom(0)
  return {
    useItem: (id) => useAtomValue(atoms[id] ?? missing),
    bump: (id) => store.set(atoms[id] ?? missing, bumpItem),
    tick: () => store.set(ticks, (count) => count + 1),
    getTicks: () => store.get(ticks),
  }
}
