import { useStore } from 'everycase/react'
import { withArrayStore } from './arrayStore.ts'
import type { Item, RowsSubject } from './subject.ts'

export default function create(items: Item[]): RowsSubject {
  return withArrayStore(items, function useItem(store, id) {
    return useStore(store, (state) => state.items[id])
  })
}
