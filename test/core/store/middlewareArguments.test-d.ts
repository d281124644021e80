import type { MiddlewareApi } from 'everycase'
import { expectTypeOf, it } from 'vitest'

it('a middleware may dispatch with extra arguments, and its action is still checked', () => {
  const api = {} as MiddlewareApi<number, { type: 'add' }>
  expectTypeOf(api.dispatch({ type: 'add' }, { isQuiet: true })).toBeUnknown()
  // @ts-expect-error -- there is no such action
  api.dispatch({ type: 'reset' }, { isQuiet: true })
})
