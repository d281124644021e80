import type { Store, StoreOptions } from 'everycase'
import type { ReactElement, ReactNode } from 'react'

export type IsEqual<T> = (a: T, b: T) => boolean

/** What `setup` returns: the handles of add-ons, by name. */
export type AddonHandles<Addons> = NoFunction & {
  [Name in keyof Addons]: { stop: () => void } | undefined
}

/** Refuses a clean-up function, which would pass for an object with no handles and never run. */
type NoFunction = object & { [Symbol.hasInstance]?: never }

export type AnyAddons = Record<string, { stop: () => void } | undefined>

export interface StoreContextOptions<S, A, Addons = AnyAddons> extends StoreOptions<S, A> {
  /** Shown in errors and in React DevTools. */
  name?: string | undefined
  /** Attaches add-ons to each store that a Provider makes. They are stopped when it unmounts. */
  setup?: ((store: Store<S, A>) => Addons) | undefined
}

export type StoreProviderProps<S, A> = { children?: ReactNode } & (
  | {
      /** Read once, when the Provider makes its store. */
      initialState?: S | undefined
      store?: undefined
    }
  | {
      /** A store to use as it is. `setup` does not run for it. */
      store: Store<S, A> | undefined
      initialState?: undefined
    }
)

export interface StoreContext<S, A, Addons = AnyAddons> {
  Provider: (props: StoreProviderProps<S, A>) => ReactElement
  /** `useStore` on the nearest Provider's store. */
  useSelector: {
    <T>(selector: (state: S) => T, isEqual?: IsEqual<T>): T
    (selector?: undefined, isEqual?: IsEqual<S>): S
    <T>(selector: ((state: S) => T) | undefined, isEqual?: IsEqual<S | T>): S | T
  }
  useDispatch: () => (action: A) => void
  useStoreApi: () => Store<S, A>
  /** What `setup` returned, or `undefined` until it has run. */
  useAddons: () => Addons | undefined
}
