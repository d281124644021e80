// Bytes after minifying and gzip, for production, with React left out.
const SHIM = 'use-sync-external-store'

/** `names` lists what is imported from each entry. */
function budget(name, bytes, names, { withShim = false } = {}) {
  const imports = Object.entries(names).map(([entry, list]) => [`dist/${entry}/index.js`, list])
  return {
    name,
    limit: `${bytes} B`,
    import: Object.fromEntries(imports),
    ignore: withShim ? ['react'] : ['react', SHIM],
    gzip: true,
    // With no `paths`, the entries import the built core, as they do for a user.
    modifyEsbuildConfig: (config) => ({ ...config, format: 'esm', tsconfigRaw: {} }),
  }
}

/** What `createStore` measures. The budgets of the other features come on top of it. */
const STORE = 736
const core = '{ createStore }'

export default [
  budget('createStore', 800, { core }),
  budget('createStore + useStore', 1150, { core, react: '{ useStore }' }),
  budget('the same, with the shim', 2000, { core, react: '{ useStore }' }, { withShim: true }),
  budget('useControllable', 600, { react: '{ useControllable }' }, { withShim: true }),
  budget('controllable', 900, { react: '{ controllable }' }, { withShim: true }),
  budget(
    'useControllableReducer',
    900,
    { react: '{ useControllableReducer }' },
    { withShim: true },
  ),
  budget('createTransitionContext', 3950, { react: '{ createTransitionContext }' }),
  budget('createStore + combineCases', STORE + 200, { core: '{ createStore, combineCases }' }),
  budget('createStore + at + derive', STORE + 1320, { core: '{ createStore, at, derive }' }),
  budget('createStore + at + collection', STORE + 2910, {
    core: '{ createStore, at }',
    collection:
      '{ changedItems, createCollection, getItem, getItems, itemAt, moveItem, removeItem, removeItems, selectIds, selectSum, setItem, setItems, updateItem }',
  }),
  budget('createStore + effects + latest', STORE + 660, { core, effects: '{ effects, latest }' }),
  budget('createStore + persist', STORE + 10800, { core, persist: '{ persist }' }),
  budget('createStore + undoHistory', STORE + 680, { core, undo: '{ undoHistory }' }),
  budget('createStore + devtools', STORE + 1850, { core, devtools: '{ devtools }' }),
]
