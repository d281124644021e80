export { assertNever } from './assertNever.js'
export { at } from './at.js'
export { batch } from './batch.js'
export { createReducer } from './createReducer.js'
export { createStore } from './createStore.js'
export { deepReplace } from './deepReplace.js'
export { derive } from './derive.js'
export { combineCases } from './helpers/combineCases.js'
export { oneOf } from './oneOf.js'
export { shallowEqual } from './shallowEqual.js'

export type { DeepReplace } from './deepReplace.js'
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
