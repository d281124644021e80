import type { Cases } from 'everycase'

export type State = { count: number; text: string }
export type Action = { type: 'increment' } | { type: 'write'; text: string }

export const initialState: State = { count: 0, text: '' }

export const cases: Cases<State, Action> = {
  increment: (state) => ({ ...state, count: state.count + 1 }),
  write: (state, { text }) => ({ ...state, text }),
}
