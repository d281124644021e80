import { createContext, type Context, type ContextType } from 'react'
import type { Screen } from './screen.js'
import type { Background } from './timeline.js'

export interface Contexts<S> {
  /** All readers read it, so a miss (see screen.ts) renders them all, which is slow but right. */
  Screen: Context<{ screen: Screen<S>; misses: number } | undefined>
  /** The state of a background render, for the readers whose selection it may change. */
  Background: Context<Background<S>>
  /** Has no Provider, so it never changes. The other readers read it in place of `Background`. */
  Still: Context<Background<S>>
  /** Has no reader. From React 19.3 on, a change of any context retries the suspended boundaries. */
  Retry: Context<number>
}

export function createContexts<S>(): Contexts<S> {
  const empty: Background<S> = { snapshot: undefined }
  return {
    Screen: createContext<ContextType<Contexts<S>['Screen']>>(undefined),
    Background: createContext(empty),
    Still: createContext(empty),
    Retry: createContext(0),
  }
}
