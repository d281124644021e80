import type { ActionOf, StateOf } from 'everycase'
import { createStoreContext, createTransitionContext } from 'everycase/react'
import { undoHistory, type UndoHistory } from 'everycase/undo'
import { expectTypeOf, it } from 'vitest'
import { cases, initialState, type Action, type State } from '../support/counter.js'

it('takes and returns what createStoreContext does', () => {
  expectTypeOf(createTransitionContext).toEqualTypeOf(createStoreContext)
})

it('infers the state, the actions and the add-ons', () => {
  const Counter = createTransitionContext(cases, initialState, {
    setup: (store) => ({ history: undoHistory(store) }),
  })
  expectTypeOf<StateOf<typeof Counter>>().toEqualTypeOf<State>()
  expectTypeOf<ActionOf<typeof Counter>>().toEqualTypeOf<Action>()
  expectTypeOf(Counter.useAddons).returns.toEqualTypeOf<{ history: UndoHistory } | undefined>()
})
