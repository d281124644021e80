export { assertNever } from './helpers/assertNever.js'
export { at } from './paths/at.js'
export { batch } from './store/batch.js'
export { createReducer } from './helpers/createReducer.js'
export { createStore } from './store/createStore.js'
export { deepReplace } from './helpers/deepReplace.js'
export { derive } from './derive/derive.js'
export { combineCases } from './helpers/combineCases.js'
export { oneOf } from './helpers/oneOf.js'
export { shallowEqual } from './helpers/shallowEqual.js'

export type { DeepReplace } from './helpers/deepReplace.js'
export type {
  ActionOf,
  Cases,
  Middleware,
  MiddlewareApi,
  Readable,
  Reducer,
  ReducerOrCases,
  StateOf,
  Store,
  StoreOptions,
} from './types.js'
