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
const STORE = 748
const core = '{ createStore }'

export default [
  budget('createStore', 800, { core }),
  budget('createStore + useStore', 1150, { core, react: '{ useStore }' }),
  budget('the same, with the shim', 2000, { core, react: '{ useStore }' }, { withShim: true }),
  budget('useControllable', 450, { react: '{ useControllable }' }, { withShim: true }),
  budget('controllable', 700, { react: '{ controllable }' }, { withShim: true }),
  budget('createStore + at + derive', STORE + 1200, { core: '{ createStore, at, derive }' }),
  budget('createStore + at + collection', STORE + 1225, {
    core: '{ createStore, at }',
    collection:
      '{ createCollection, getItem, getItems, itemAt, removeItem, setItem, setItems, updateItem }',
  }),
  budget('createStore + effects + latest', STORE + 500, { core, effects: '{ effects, latest }' }),
  budget('createStore + persist', STORE + 4025, { core, persist: '{ persist }' }),
  budget('createStore + undoHistory', STORE + 500, { core, undo: '{ undoHistory }' }),
  budget('createStore + devtools', STORE + 1250, { core, devtools: '{ devtools }' }),
]
