'use client'

export { controllable } from './controllable/controllable.js'
export { useControllable } from './controllable/useControllable.js'
export { useControllableReducer } from './controllable/useControllableReducer.js'
export { createStoreContext } from './store/createStoreContext.js'
export { useStore } from './store/useStore.js'
export { createTransitionContext } from './transitions/createTransitionContext.js'

export type {
  ChangeDetails,
  ControllableOptions,
  ControlProps,
  UseControllableOptions,
} from './controllable/types.js'
export type { StoreContext, StoreContextOptions, StoreProviderProps } from './store/types.js'
