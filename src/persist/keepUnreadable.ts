import { wait, type Task } from './tasks.js'
import type { PersistStorage } from './types.js'

/** Copies `text` to the first of `<key>.unreadable`, `<key>.unreadable.2`, … that is free. */
export function* keepUnreadable(storage: PersistStorage, key: string, text: string): Task {
  for (let count = 1; ; count++) {
    const copyKey = `${key}.unreadable${count > 1 ? `.${count}` : ''}`
    const copy = yield* wait(storage.getItem(copyKey))
    if (copy === text) return
    if (copy == null) return void (yield* wait(storage.setItem(copyKey, text)))
  }
}
