// @vitest-environment jsdom
import { act, cleanup, render } from '@testing-library/react'
import { createStore } from 'everycase'
import { useStore } from 'everycase/react'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { afterEach, expect, it } from 'vitest'

afterEach(cleanup)

it('does not keep, for each row, the state in which that row last changed', async () => {
  const store = createStore(
    (counts: number[], { id }: { type: 'bump'; id: number }) => counts.with(id, 1),
    Array(30).fill(0),
  )
  const Row = ({ id }) => <>{useStore(store, (counts) => counts[id])}</>
  const ids = [...store.getState().keys()]
  const { container } = render(
    <>
      {ids.map((id) => (
        <p key={id}>
          <Row id={id} />
        </p>
      ))}
    </>,
  )

  const states = ids.map((id) => {
    act(() => store.dispatch({ type: 'bump', id }))
    return new WeakRef(store.getState())
  })
  // A WeakRef holds its target until the current task ends.
  await new Promise((resolve) => setImmediate(resolve))
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()

  expect(container.textContent).toBe('1'.repeat(30))
  expect(states.filter((state) => state.deref()).length).toBeLessThanOrEqual(2)
})
