import type { Cases } from 'everycase'
import * as v from 'valibot'
import { LABELS, type Card } from '../contract.ts'

export const FiltersSchema = v.object({
  search: v.string(),
  label: v.picklist(['all', ...LABELS]),
})

export type Filters = v.InferOutput<typeof FiltersSchema>

export type FilterAction =
  { type: 'search'; search: string } | { type: 'filter_label'; label: Filters['label'] }

export const filterCases: Cases<Filters, FilterAction> = {
  search: (filters, { search }): Filters => ({ ...filters, search }),
  filter_label: (filters, { label }): Filters => ({ ...filters, label }),
}

/** A card matches if it has the label, and each word of the search somewhere in its title. */
export function toMatcher({ search, label }: Filters): (card: Card) => boolean {
  const words = search.toLowerCase().match(/\S+/g) ?? []
  return (card) =>
    (label === 'all' || card.label === label) &&
    words.every((word) => card.title.toLowerCase().includes(word))
}
