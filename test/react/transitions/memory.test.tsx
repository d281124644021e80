// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react'
import { createStore } from 'everycase'
import { createTransitionContext } from 'everycase/react'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { afterEach, expect, it } from 'vitest'
import { inTransition, settle } from './support.js'

afterEach(cleanup)

const bump = (counts: number[], { id }: { type: 'bump'; id: number }) => counts.with(id, 1)

it.each([
  ['urgent', (work: () => void) => work()],
  ['in a transition', inTransition],
])('does not keep, for each row, the state of its last change (%s)', async (_, run) => {
  const store = createStore(bump, Array(30).fill(0))
  const { Provider, useSelector } = createTransitionContext(bump, [])
  const Row = ({ id }: { id: number }) => <p>{useSelector((counts) => counts[id])}</p>
  const ids = [...store.getState().keys()]
  const { container } = render(
    <Provider store={store}>
      {ids.map((id) => (
        <Row key={id} id={id} />
      ))}
    </Provider>,
  )

  const states: WeakRef<number[]>[] = []
  for (const id of ids) {
    await settle(() => run(() => store.dispatch({ type: 'bump', id })))
    states.push(new WeakRef(store.getState()))
  }
  // A WeakRef holds its target until the current task ends.
  await new Promise((resolve) => setImmediate(resolve))
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()

  expect(container.textContent).toBe('1'.repeat(30))
  expect(states.filter((state) => state.deref()).length).toBeLessThanOrEqual(4)
})
