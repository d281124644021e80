// @vitest-environment jsdom
import { effects } from 'everycase/effects'
import { persist } from 'everycase/persist'
import { undoHistory, type UndoHistory } from 'everycase/undo'
import { expect, it } from 'vitest'
import { deferred } from '../../support/deferred.js'
import { describeInBothModes, shown, type Mode } from '../support/rendering.js'
import { createApp, inTransition, itWithTransitions, settle } from './support.js'

const screenOf = (...labels: string[]) => labels.map(shown)

/** An app that saves and undoes `count` and `todos`, and answers `open` and `write` with effects. */
function createWholeApp(mode: Mode, texts = new Map<string, string>(), reading?: Promise<void>) {
  const storage = {
    getItem: (key: string) =>
      reading ? reading.then(() => texts.get(key) ?? null) : (texts.get(key) ?? null),
    setItem: (key: string, text: string) => void texts.set(key, text),
    removeItem: (key: string) => void texts.delete(key),
  }
  const answer = deferred()
  const opened: string[] = []
  let history: UndoHistory
  const app = createApp(mode, {
    setup: (store) => ({
      saved: persist(store, { key: 'app', storage, pick: ['count', 'todos'] }),
      history: (history = undoHistory(store, { pick: ['count', 'todos'] })),
      running: effects(store, {
        open({ tab }, { dispatch }) {
          opened.push(tab)
          dispatch({ type: 'add_todo', text: `read ${tab}` })
        },
        async write({ text }, { dispatch }) {
          await answer.promise
          inTransition(() => dispatch({ type: 'open', tab: text }))
        },
      }),
    }),
  })
  return { ...app, texts, opened, answer, history: () => history }
}

const savedCount = (texts: Map<string, string>) => JSON.parse(texts.get('app')!).state.count

describeInBothModes('a transition context with persist, undo and effects', (mode) => {
  it('shows in its first paint what the last visit saved', async () => {
    const first = createWholeApp(mode)
    const view = first.mount()
    await first.inBackground({ type: 'add', by: 4 })
    await settle(view.unmount)
    createWholeApp(mode, first.texts).mount()
    expect(shown('count')).toBe('5')
  })

  itWithTransitions('saves, records and reacts before the transition shows', async () => {
    const app = createWholeApp(mode)
    app.mount()
    await app.begin({ type: 'add', by: 4 })
    expect([savedCount(app.texts), app.history().getState().canUndo]).toEqual([5, true])
    expect(app.opened).toEqual(['slow'])
    expect(screenOf('page', 'count', 'todos')).toEqual(['home', '1', ''])
    await app.finish()
    expect(screenOf('page', 'count', 'todos')).toEqual(['slow', '5', 'read slow'])
  })

  itWithTransitions('loses nothing when it unmounts before the transition shows', async () => {
    const first = createWholeApp(mode)
    const view = first.mount()
    await first.begin({ type: 'add', by: 4 })
    await settle(view.unmount)
    createWholeApp(mode, first.texts).mount()
    expect(screenOf('count', 'todos')).toEqual(['5', 'read slow'])
  })

  itWithTransitions(
    'shows an urgent undo and redo, and leaves the transition waiting',
    async () => {
      const app = createWholeApp(mode)
      app.mount()
      await app.begin()
      await app.urgently({ type: 'double' })
      await settle(app.history().undo)
      expect(screenOf('page', 'count', 'todos')).toEqual(['home', '1', ''])
      await settle(app.history().redo)
      expect(screenOf('page', 'count', 'todos')).toEqual(['home', '2', ''])
      await app.finish()
      expect(screenOf('page', 'count', 'todos')).toEqual(['slow', '2', 'read slow'])
    },
  )

  itWithTransitions('holds back an undo that is part of a transition', async () => {
    const app = createWholeApp(mode)
    app.mount()
    await app.urgently({ type: 'double' })
    await settle(() =>
      inTransition(() => {
        app.history().undo()
        app.store().dispatch({ type: 'open', tab: 'slow' })
      }),
    )
    expect([shown('count'), savedCount(app.texts)]).toEqual(['2', 1])
    await app.finish()
    expect(shown('count')).toBe('1')
  })

  itWithTransitions('shows a slow load on the old page', async () => {
    const first = createWholeApp(mode)
    const view = first.mount()
    await first.urgently({ type: 'add', by: 6 })
    await settle(view.unmount)

    const reading = deferred()
    const app = createWholeApp(mode, first.texts, reading.promise)
    app.mount()
    await app.begin()
    await settle(reading.resolve)
    expect(screenOf('page', 'count')).toEqual(['home', '7'])
    await app.finish()
    expect(screenOf('page', 'count', 'todos')).toEqual(['slow', '7', 'read slow'])
  })

  itWithTransitions('follows a transition that an effect starts after an await', async () => {
    const app = createWholeApp(mode)
    app.mount()
    await app.urgently({ type: 'write', text: 'slow' })
    await settle(app.answer.resolve)
    expect(screenOf('text', 'page', 'fallback')).toEqual(['slow', 'home', undefined])
    await app.finish()
    expect(shown('page')).toBe('slow')
  })

  itWithTransitions("gives an effect's first dispatch the priority of its action", async () => {
    const app = createApp(mode, {
      setup: (store) => ({
        running: effects(store, {
          double: (_, { dispatch }) => inTransition(() => dispatch({ type: 'open', tab: 'slow' })),
        }),
      }),
    })
    app.mount()
    await app.urgently({ type: 'double' })
    expect(shown('fallback')).toBe('loading')
  })
})
