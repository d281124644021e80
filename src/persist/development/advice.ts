import type { PersistErrorCode } from '../types.js'

export function adviceFor(code: PersistErrorCode, key: string): string {
  const keptAside = `The stored text is not loaded. It is copied to "${key}.unreadable" before anything replaces it.`
  const advice: Record<PersistErrorCode, string> = {
    read: 'Nothing is written until a read succeeds. The next change tries again.',
    write:
      'The store carries on, and the next change tries again. Free some space if the storage is full, or leave a value that cannot be stored out with `pick`.',
    parse: keptAside,
    migrate: `Give \`migrations\` a function for each version, that returns the new state. ${keptAside}`,
    invalid: `If the shape has changed, raise \`version\` and add a migration. ${keptAside}`,
    newer:
      'A later release of the app wrote this text, so it is neither loaded nor overwritten. Reload the app, or call clear().',
    replay:
      'The store now shows the stored state with the remaining edits. Listeners have already heard what was left out, so if you sent it to a server, send the present state.',
  }
  return advice[code]
}
