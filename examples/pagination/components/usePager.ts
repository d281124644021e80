import { controllable } from 'everycase/react'

export interface PagerState {
  /** Counted from 1. */
  page: number
  pageSize: number
}

export type PagerAction =
  | { type: 'go_to'; page: number }
  /** `firstRow`, counted from 0 across all pages, is the row to keep in view. */
  | { type: 'resize'; pageSize: number; firstRow: number }

export const usePager = controllable<PagerState, PagerAction>(
  {
    go_to: (state, { page }): PagerState => ({ ...state, page }),
    resize: (_state, { pageSize, firstRow }): PagerState => ({
      page: Math.floor(firstRow / pageSize) + 1,
      pageSize,
    }),
  },
  { page: 1, pageSize: 10 },
  { name: 'Pagination' },
)
