import { expect, it } from 'vitest'
import { createCounter } from '../../support/stores.ts'

it('passes the detail of a replacement on, to the listeners that declare it', () => {
  const store = createCounter()
  const heard = []
  store.onReplace((state, previous, source, detail) =>
    heard.push([state, previous, source, detail]),
  )
  store.onReplace((...args) => heard.push(args))
  store.replaceState(1, 'import', { file: 'a.json' })
  expect(heard).toEqual([
    [1, 0, 'import', { file: 'a.json' }],
    [1, 0, 'import'],
  ])
})
