import type { Cases } from 'everycase'
import { createTransitionContext } from 'everycase/react'
import type { Hue } from '../contract.ts'
import type { Shades } from './loadShades.ts'

export interface State {
  /** The view suspends on `shades`. */
  wall: { hue: Hue; shades: Promise<Shades> } | null
  hasLargeTiles: boolean
}

export type Action = { type: 'open'; hue: Hue; shades: Promise<Shades> } | { type: 'toggle_size' }

const cases: Cases<State, Action> = {
  open: (state, { hue, shades }) => ({ ...state, wall: { hue, shades } }),
  toggle_size: (state) => ({ ...state, hasLargeTiles: !state.hasLargeTiles }),
}

const initialState: State = { wall: null, hasLargeTiles: false }

export const Wall = createTransitionContext(cases, initialState, { name: 'Wall' })
