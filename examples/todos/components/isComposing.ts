import type { KeyboardEvent } from 'react'

/** Whether the key belongs to an input method. Safari tells only through the key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.nativeEvent.isComposing || event.keyCode === 229
}
