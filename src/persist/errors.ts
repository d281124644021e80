import { adviceFor } from './development/advice.js'
import { isPromise } from './tasks.js'
import type { PersistError, PersistErrorCode } from './types.js'

export interface Reporter {
  report: (code: PersistErrorCode, cause: unknown) => void
  /** Whether `onError` is running right now. */
  isCalling: boolean
  /** How many promises from `onError` are pending. */
  unsettledCalls: number
}

export function createReporter(key: string, onError: (error: PersistError) => unknown): Reporter {
  const reporter: Reporter = {
    isCalling: false,
    unsettledCalls: 0,
    report(code, cause) {
      reporter.isCalling = true
      logIfThrows(() => {
        const result = onError(createError(code, key, cause))
        if (!isPromise(result)) return
        reporter.unsettledCalls++
        void Promise.resolve(result)
          .catch(console.error)
          .then(() => reporter.unsettledCalls--)
      })
      reporter.isCalling = false
    },
  }
  return reporter
}

function createError(code: PersistErrorCode, key: string, cause: unknown): PersistError {
  let message = `everycase: "${code}" error in persist "${key}": ${Object(cause).message ?? cause}`
  if (process.env.NODE_ENV !== 'production') message += `\n${adviceFor(code, key)}`
  return Object.assign(new Error(message), { code, cause })
}

/** For code of the app's that runs during a load or a save, which must go on if it throws. */
export function logIfThrows(work: () => void): void {
  try {
    work()
  } catch (error) {
    console.error(error)
  }
}
