// Generators in place of async functions, which would make even synchronous storage wait.

export type Task<T = void> = Generator<PromiseLike<unknown>, T, unknown>

/** `yield* wait(x)` is `await x`, except that it goes straight on unless `x` is a promise. */
export function* wait<T>(value: T | PromiseLike<T>): Task<T> {
  // The queue sends back what the promise resolves to, and anything else is a `T` already.
  return (isPromise(value) ? yield value : value) as T
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof Object(value).then === 'function'
}

/** Runs tasks one after another, the first at once. A task must handle its own errors. */
export function createTaskQueue(): (task: Task) => Promise<void> {
  const starters: (() => void)[] = []

  return (task) =>
    new Promise((resolve) => {
      function follow(step: IteratorResult<PromiseLike<unknown>, void>): void {
        if (step.done) {
          resolve()
          starters.shift()
          starters[0]?.()
        } else {
          Promise.resolve(step.value).then(
            (value) => follow(task.next(value)),
            (error) => follow(task.throw(error)),
          )
        }
      }
      if (starters.push(() => follow(task.next())) === 1) starters[0]?.()
    })
}
