import { isPlainObject } from '../../common/isPlainObject.js'

export interface FreezeOption {
  freeze?: boolean | undefined
}

/** `Object.isFrozen` would not do: it says nothing of what lies below. */
const deeplyFrozen = new WeakSet<object>()

/** Freezes the plain objects and arrays in `state`, skipping branches that it has met before. */
export function freezeState(state: unknown, options: FreezeOption | undefined): void {
  if (options?.freeze === false) return
  const pending = [state]
  while (pending.length) {
    const value = pending.pop()
    if (!isData(value) || deeplyFrozen.has(value)) continue
    deeplyFrozen.add(Object.freeze(value))
    if (Array.isArray(value)) {
      value.forEach((item) => pending.push(item))
    } else {
      // Descriptors, because running a getter could throw or make objects without end.
      const descriptors = Object.values(Object.getOwnPropertyDescriptors(value))
      descriptors.forEach((descriptor) => pending.push(descriptor.value))
    }
  }
}

/** React's elements look plain, but React writes to them. So do modules, which refuse freezing. */
function isData(value: unknown): value is object {
  return (
    Array.isArray(value) ||
    (isPlainObject(value) && !('$$typeof' in value || Symbol.toStringTag in value))
  )
}
