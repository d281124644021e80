// Start here: all that the colour browser knows, and every way in which that can change.
import { shallowEqual, type Cases } from 'everycase'
import type { Colour, ColourPage, Hue, NewColour, Query, Sort } from './contract.ts'

export type Progress =
  { status: 'idle' } | { status: 'pending' } | { status: 'failed'; message: string }

export interface State {
  /** Mirrors the URL. */
  query: Query
  loading: Progress
  /** The last answer, which stays on screen while the next one loads. */
  results: (ColourPage & { startAt: number }) | null
  /** How many rows of the page are scrolled out of view. */
  scrolledRows: number
  draft: NewColour
  saving: Progress
  /** The colours added on this visit, newest first. */
  added: readonly Colour[]
}

export type Action =
  | { type: 'navigate'; query: Query }
  | { type: 'paginate'; page: number; pageSize: number; scrolledRows: number }
  | { type: 'set_search'; search: string }
  | { type: 'set_sort'; sort: Sort }
  | { type: 'set_hues'; hues: readonly Hue[] }
  | { type: 'show_only'; search: string }
  | { type: 'scroll'; rows: number }
  | { type: 'load' }
  | { type: 'loaded'; results: ColourPage }
  | { type: 'load_failed'; message: string }
  | { type: 'edit_draft'; change: Partial<NewColour> }
  | { type: 'save' }
  | { type: 'saved'; colour: Colour }
  | { type: 'save_failed'; message: string }

const idle: Progress = { status: 'idle' }
const pending: Progress = { status: 'pending' }
const emptyDraft: NewColour = { name: '', hex: '' }

export function createInitialState(query: Query): State {
  return {
    query,
    loading: pending,
    results: null,
    scrolledRows: 0,
    draft: emptyDraft,
    saving: idle,
    added: [],
  }
}

export const cases: Cases<State, Action> = {
  navigate: (state, { query }) => changeQuery(state, query),
  paginate: (state, { page, pageSize, scrolledRows }) => ({
    ...changeQuery(state, { page, pageSize }),
    scrolledRows,
  }),
  set_search: (state, { search }) => changeQuery(state, { search, page: 1 }),
  set_sort: (state, { sort }) => changeQuery(state, { sort, page: 1 }),
  set_hues: (state, { hues }) => changeQuery(state, { hues, page: 1 }),
  show_only: (state, { search }) => changeQuery(state, { search, hues: [], page: 1 }),
  // While a page loads, the rows that scroll belong to the one before.
  scroll: (state, { rows }) =>
    state.loading.status === 'idle' ? { ...state, scrolledRows: rows } : state,

  load: (state) => ({ ...state, loading: pending }),
  loaded: (state, { results }) => ({
    ...state,
    loading: idle,
    results: { ...results, startAt: state.scrolledRows },
  }),
  load_failed: (state, { message }) => ({ ...state, loading: { status: 'failed', message } }),

  edit_draft: (state, { change }) => ({ ...state, draft: { ...state.draft, ...change } }),
  save: (state) => ({ ...state, saving: pending }),
  saved: (state, { colour }) => ({
    ...state,
    saving: idle,
    draft: emptyDraft,
    added: [colour, ...state.added],
  }),
  save_failed: (state, { message }) => ({ ...state, saving: { status: 'failed', message } }),
}

/** An equal query keeps its identity, so that it causes no fetch and no history entry. */
function changeQuery(state: State, change: Partial<Query>): State {
  const query = { ...state.query, ...change }
  if (shallowEqual(query.hues, state.query.hues)) query.hues = state.query.hues
  return shallowEqual(query, state.query) ? state : { ...state, query, scrolledRows: 0 }
}
