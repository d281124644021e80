// Start here: all that the colour browser knows, and every way in which that can change.
import { shallowEqual, type Cases } from 'everycase'
import {
  DEFAULT_QUERY,
  type Colour,
  type ColourPage,
  type Hue,
  type NewColour,
  type Query,
  type Sort,
} from './contract.ts'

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
  /** What the finder offers for its text. */
  suggestions: readonly Colour[]
  suggesting: Progress
  /** What was last picked in the finder. */
  picked: Colour | null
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
  | { type: 'reset_filters' }
  | { type: 'scroll'; rows: number }
  | { type: 'load' }
  | { type: 'loaded'; results: ColourPage }
  | { type: 'load_failed'; message: string }
  | { type: 'suggest'; text: string }
  | { type: 'suggested'; colours: readonly Colour[] }
  | { type: 'suggest_failed'; message: string }
  | { type: 'pick'; colour: Colour | null }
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
    suggestions: [],
    suggesting: idle,
    picked: null,
    draft: emptyDraft,
    saving: idle,
    added: [],
  }
}

// The compiler refuses a stray key in a case's result only if the case names its return type.
export const cases: Cases<State, Action> = {
  navigate: (state, { query }) => changeQuery(state, query),
  paginate: (state, { page, pageSize, scrolledRows }): State => ({
    ...changeQuery(state, { page, pageSize }),
    scrolledRows,
  }),
  set_search: (state, { search }) => changeQuery(state, { search, page: 1 }),
  set_sort: (state, { sort }) => changeQuery(state, { sort, page: 1 }),
  set_hues: (state, { hues }) => changeQuery(state, { hues, page: 1 }),
  show_only: (state, { search }) => changeQuery(state, { search, hues: [], page: 1 }),
  reset_filters: (state) =>
    changeQuery(state, { ...DEFAULT_QUERY, pageSize: state.query.pageSize }),
  // While a page loads, the rows that scroll belong to the one before.
  scroll: (state, { rows }): State =>
    state.loading.status === 'idle' ? { ...state, scrolledRows: rows } : state,

  load: (state): State => ({ ...state, loading: pending }),
  loaded: (state, { results }): State => ({
    ...state,
    loading: idle,
    results: { ...results, startAt: state.scrolledRows },
  }),
  load_failed: (state, { message }): State => ({
    ...state,
    loading: { status: 'failed', message },
  }),

  suggest: (state): State => ({ ...state, suggesting: pending }),
  suggested: (state, { colours }): State => ({ ...state, suggesting: idle, suggestions: colours }),
  suggest_failed: (state, { message }): State => ({
    ...state,
    suggesting: { status: 'failed', message },
    suggestions: [],
  }),
  // A search for the name would also find every longer name that holds it.
  pick: (state, { colour }): State => ({
    ...changeQuery(state, { search: colour?.hex ?? '', hues: [], page: 1 }),
    picked: colour,
  }),

  edit_draft: (state, { change }): State => ({ ...state, draft: { ...state.draft, ...change } }),
  save: (state): State => ({ ...state, saving: pending }),
  saved: (state, { colour }): State => ({
    ...state,
    saving: idle,
    draft: emptyDraft,
    added: [colour, ...state.added],
  }),
  save_failed: (state, { message }): State => ({ ...state, saving: { status: 'failed', message } }),
}

/** An equal query keeps its identity, so that it causes no fetch and no history entry. */
function changeQuery(state: State, change: Partial<Query>): State {
  const query = { ...state.query, ...change }
  if (shallowEqual(query.hues, state.query.hues)) query.hues = state.query.hues
  return shallowEqual(query, state.query) ? state : { ...state, query, scrolledRows: 0 }
}
