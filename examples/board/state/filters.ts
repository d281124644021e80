import type { Cases } from 'everycase'
import * as v from 'valibot'
import { LABELS, type Draft } from '../contract.ts'
import type { CardAction } from './cards.ts'

export const FiltersSchema = v.object({
  search: v.string(),
  label: v.picklist(['all', ...LABELS]),
})

export type Filters = v.InferOutput<typeof FiltersSchema>

export type FilterAction =
  | { type: 'search'; search: string }
  | { type: 'filter_label'; label: Filters['label'] }
  | Extract<CardAction, { type: 'add' }>

export const noFilters: Filters = { search: '', label: 'all' }

export const filterCases: Cases<Filters, FilterAction> = {
  search: (filters, { search }): Filters => ({ ...filters, search }),
  filter_label: (filters, { label }): Filters => ({ ...filters, label }),
  // The cards have this case too. A new card that the filters hid would look lost.
  add: (filters, { draft }): Filters => (toMatcher(filters)(draft) ? filters : noFilters),
}

/** A card matches if it has the label, and each word of the search somewhere in its title. */
export function toMatcher({ search, label }: Filters): (card: Draft) => boolean {
  const words = search.toLowerCase().match(/\S+/g) ?? []
  return (card) =>
    (label === 'all' || card.label === label) &&
    words.every((word) => card.title.toLowerCase().includes(word))
}
