'use client'

export { controllable } from './controllable.js'
export { createStoreContext } from './createStoreContext.js'
export { useControllable } from './useControllable.js'
export { useStore } from './useStore.js'

export type {
  ChangeDetails,
  ControllableOptions,
  ControlProps,
  StoreContext,
  StoreContextOptions,
  StoreProviderProps,
  UseControllableOptions,
} from './types.js'
