import { createContext, type Context, type ContextType } from 'react'
import type { Screen } from './screen.js'
import type { Background } from './timeline.js'

export interface Contexts<S> {
  /** A miss renders every reader, which is slow but right. */
  Screen: Context<{ screen: Screen<S>; misses: number } | undefined>
  Background: Context<Background<S>>
  /** Has no Provider. Reading it in place of `Background` spares a component that one's changes. */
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
