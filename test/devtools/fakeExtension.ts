import jsan from 'jsan'
import { vi } from 'vitest'

/**
 * Stands in for the extension and its monitor. As they do, it encodes with jsan and the page's
 * options, parses what it gets, and encodes that again when it sends a state back.
 */
export function installExtension() {
  const listeners = new Set<(message: unknown) => void>()
  const monitor = {
    options: undefined,
    /** What the monitor lists: `[action, state]`, starting from the last `init`. */
    entries: [],
    imported: undefined,
    errors: [] as string[],
    post: (message) => listeners.forEach((listener) => listener(message)),
    command: (payload, state?: string) => monitor.post({ type: 'DISPATCH', payload, state }),
    textOf: (index) => jsan.stringify(monitor.entries.at(index)[1], null, null, true),
    jumpTo: (index) => monitor.command({ type: 'JUMP_TO_STATE', index }, monitor.textOf(index)),
    types: () => monitor.entries.map(([action]) => action.type),
  }

  function connect(options) {
    monitor.options = Object.assign(options, { instanceId: 1 })
    const { replacer, options: kinds = true } = options.serialize
    const transfer = (value) => jsan.parse(jsan.stringify(value, replacer, undefined, kinds))
    return {
      init: (state) => (monitor.entries = [[{ type: '@@INIT' }, transfer(state)]]),
      send(action, state) {
        if (!action) monitor.imported = state
        else monitor.entries.push([transfer(action.action || action), transfer(state)])
      },
      subscribe: (listener) => listeners.add(listener),
      unsubscribe: () => listeners.clear(),
      error: (message) => monitor.errors.push(message),
    }
  }

  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect } })
  return monitor
}
