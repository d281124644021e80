export interface EffectContext<S, A> {
  /** Does nothing once this run is aborted, or the effects are stopped. */
  dispatch: (action: A) => void
  getState: () => S
  /** Aborted by a later run of the same `latest`, by `cancel()` and by `stop()`. */
  signal: AbortSignal
}

/** Work that follows the actions in `Handled`. The run lasts until its promise settles. */
export type Effect<S, A, Handled = A> = (action: Handled, context: EffectContext<S, A>) => unknown

/** A handler for any types of action that need one. */
export type EffectHandlers<S, A extends { type: string }> = {
  [Type in keyof ActionsByType<A>]?: Effect<S, A, Narrow<ActionsByType<A>[Type], Type>> | undefined
}

// The core has types like these two. Were they shared through `common`, the build would move them
// to a file of declarations that the package does not export.

/** Each action under its type. Unlike a map of cases, it allows a type as wide as `string`. */
type ActionsByType<A extends { type: string }> = { [Member in A as Member['type']]: Member }

/** Pins the type of a member that has several, such as `type: 'open' | 'close'`. */
type Narrow<Member, Type> = Member extends { type: Type } ? Member : Member & { type: Type }

export interface EffectsOptions<A> {
  /** Gets what a live run throws. The default is `console.error`. */
  onError?: ((error: unknown, action: A) => void) | undefined
}

export interface EffectsHandle {
  /** Resolves when no live run is left, including runs that other runs started. */
  settled: () => Promise<void>
  /** Aborts the live runs. Later actions start new ones. */
  cancel: () => void
  /** Aborts the live runs and starts no more. */
  stop: () => void
}
