'use client'

export * from './controllable/index.js'

export { createStoreContext } from './store/createStoreContext.js'
export { useStore } from './store/useStore.js'
export { createTransitionContext } from './transitions/createTransitionContext.js'

export type { StoreContext, StoreContextOptions, StoreProviderProps } from './store/types.js'
