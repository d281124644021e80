import { createStore, type Cases, type Readable, type StoreOptions } from 'everycase'

export type CounterAction = { type: 'add'; by: number } | { type: 'keep' }

export const counterCases: Cases<number, CounterAction> = {
  add: (count, { by }) => count + by,
  keep: (count) => count,
}

export const add = (by = 1): CounterAction => ({ type: 'add', by })

export function createCounter(options?: StoreOptions<number, CounterAction>) {
  return createStore(counterCases, 0, options)
}

/** A store whose `set(value)` dispatches an action that makes `value` the state. */
export function createCell<T>(initial: T, options?: { freeze: boolean }) {
  const store = createStore<T, { type: 'set'; value: T }>(
    { set: (_, { value }) => value },
    initial,
    options,
  )
  return { ...store, set: (value: T) => store.dispatch({ type: 'set', value }) }
}

/** A `Readable` as another library would write it. It knows nothing of our queue or of batches. */
export function createForeignSource<T>(initial: T) {
  const listeners = new Set<(state: T, previous: T) => void>()
  let state = initial
  return {
    listeners,
    getState: () => state,
    getInitialState: () => initial,
    subscribe(listener: (state: T, previous: T) => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    set(next: T) {
      const previous = state
      state = next
      listeners.forEach((listener) => listener(next, previous))
    },
  }
}

/** Subscribes, and returns the growing list of what was heard. */
export function record<T>(source: Readable<T>) {
  const heard: [state: T, previous: T][] = []
  source.subscribe((state, previous) => heard.push([state, previous]))
  return heard
}

/** Runs `work` inside a listener. Other listeners hear of its dispatches only after it returns. */
export function insideListener(work: () => void) {
  const trigger = createCounter()
  trigger.subscribe(work)
  trigger.dispatch(add())
}

/** Throws, where only an expression fits. */
export function fail(message: string): never {
  throw new Error(message)
}
