/** A promise that the test settles when it chooses. */
export function deferred<T = void>() {
  let resolve!: (value: T) => void
  let reject!: (error: unknown) => void
  const promise = new Promise<T>((onValue, onError) => {
    resolve = onValue
    reject = onError
  })
  return { promise, resolve, reject }
}

/** Resolves once every promise callback that is ready, and all that they chain, has run. */
export const promisesDone = () => new Promise((resolve) => setImmediate(resolve))
