import { buildSync } from 'esbuild'

const contents = `
  import { createStore } from 'everycase'
  import { persist } from 'everycase/persist'
  import { del, get, set } from 'idb-keyval'

  const storages = { localStorage, IndexedDB: { getItem: get, setItem: set, removeItem: del } }

  window.start = (storageName, options) => {
    const store = createStore({ add: (log, { entry }) => [...log, entry] }, [])
    window.add = (entry) => store.dispatch({ type: 'add', entry })
    window.log = store.getState
    window.errors = []
    window.saved = persist(store, {
      key: 'log',
      storage: storages[storageName],
      onError: (error) => window.errors.push(error),
      ...options,
    })
    return window.saved.ready
  }
`

export const STORAGES = ['localStorage', 'IndexedDB']

/** Gives a page `start(storageName, options)`, which persists a list that `add(entry)` extends. */
export const logScript = buildSync({
  stdin: { contents, resolveDir: '.' },
  bundle: true,
  write: false,
}).outputFiles[0].text
