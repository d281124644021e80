import { assertReducer } from '../../common/development/assertReducer.js'
import { isPlainObject } from '../../common/isPlainObject.js'

/** Refuses at once what would otherwise fail later and obscurely. `caller` is for the message. */
export function checkDefinition(caller: string, reducer: object, initialState: unknown): void {
  assertReducer(reducer)
  if (isPlainObject(initialState)) return
  throw new TypeError(
    `everycase: ${caller} needs a plain object as its state. Put the value under a key, or use useControllable.`,
  )
}
