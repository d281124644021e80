import { oneOf } from 'everycase'
import {
  DEFAULT_QUERY,
  HUES,
  MAX_PAGE_SIZE,
  MAX_SEARCH_LENGTH,
  SORTS,
  type Query,
} from './contract.ts'

export const PAGE_SIZES = [10, 20, 50, 100, 500, MAX_PAGE_SIZE]

const isPageSize = oneOf(PAGE_SIZES)
const isSort = oneOf(SORTS)

/** Anyone can edit a URL, so each part that makes no sense falls back to its default. */
export function readQuery(queryString: string): Query {
  const parameters = new URLSearchParams(queryString)
  const page = Number(parameters.get('page'))
  const pageSize = Number(parameters.get('size'))
  const search = parameters.get('search') ?? ''
  const sort = parameters.get('sort')
  const hues = parameters.get('hue')?.split(',') ?? []

  return {
    page: Number.isSafeInteger(page) && page >= 1 ? page : DEFAULT_QUERY.page,
    pageSize: isPageSize(pageSize) ? pageSize : DEFAULT_QUERY.pageSize,
    search: search.length <= MAX_SEARCH_LENGTH ? search : DEFAULT_QUERY.search,
    sort: isSort(sort) ? sort : DEFAULT_QUERY.sort,
    hues: HUES.filter((hue) => hues.includes(hue)),
  }
}

/** For both the address bar and the API. Defaults are left out. */
export function formatQuery({ page, pageSize, search, sort, hues }: Query): string {
  const parameters = new URLSearchParams()
  if (page !== DEFAULT_QUERY.page) parameters.set('page', String(page))
  if (pageSize !== DEFAULT_QUERY.pageSize) parameters.set('size', String(pageSize))
  if (search !== DEFAULT_QUERY.search) parameters.set('search', search)
  if (sort !== DEFAULT_QUERY.sort) parameters.set('sort', sort)
  if (hues.length > 0) parameters.set('hue', hues.join(','))
  const text = parameters.toString().replaceAll('%2C', ',')
  return text && `?${text}`
}
