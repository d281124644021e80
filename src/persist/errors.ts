import { adviceFor } from './development/advice.js'
import type { PersistError, PersistErrorCode } from './types.js'

export function createError(code: PersistErrorCode, key: string, cause: unknown): PersistError {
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
