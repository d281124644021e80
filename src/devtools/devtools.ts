import type { Store } from 'everycase'
import { parseJsan } from './parseJsan.js'
import { defaultSerialize } from './serialize.js'
import type { Command, DevtoolsHandle, DevtoolsOptions, Extension, Message } from './types.js'

const SOURCE = 'devtools'

/**
 * Shows the store in the Redux DevTools extension. Without the extension it does nothing.
 *
 * @example
 * const monitor = devtools(store, { name: 'Todos' })
 */
export function devtools<S, A>(store: Store<S, A>, options?: DevtoolsOptions): DevtoolsHandle
export function devtools(
  store: Store<unknown, object>,
  {
    enabled = process.env.NODE_ENV !== 'production',
    serialize = defaultSerialize(),
    features,
    ...extensionOptions
  }: DevtoolsOptions = {},
): DevtoolsHandle {
  const extension: Extension | undefined = Object(globalThis.window).__REDUX_DEVTOOLS_EXTENSION__
  if (!enabled || !extension) return { stop() {} }

  const connection = extension.connect({
    ...extensionOptions,
    serialize,
    features: {
      pause: true,
      export: true,
      import: 'custom',
      jump: true,
      dispatch: true,
      ...features,
    },
  })
  const parse = (text: string): unknown => parseJsan(text, Object(serialize).reviver)
  let isPaused = false

  /** A failure shows in the monitor, and never reaches the app. */
  function attempt(work: () => void): void {
    try {
      work()
    } catch (error) {
      connection.error(`everycase: ${error}`)
    }
  }

  function show(action: object, state: unknown): void {
    // The extension takes an action with an `action` field for one that it has wrapped already.
    const entry =
      'action' in action ? { type: 'PERFORM_ACTION', action, timestamp: Date.now() } : action
    if (!isPaused) attempt(() => connection.send(entry, state))
  }

  function travelTo(state: unknown): void {
    if (state === undefined) throw new Error('the monitor sent no state')
    store.replaceState(state, SOURCE)
  }

  function obey(command: Command, stateText: string): void {
    switch (command.type) {
      case 'JUMP_TO_STATE':
      case 'JUMP_TO_ACTION':
        return travelTo(parse(stateText))
      case 'RESET':
        travelTo(store.getInitialState())
        return startAfresh()
      case 'ROLLBACK':
        travelTo(parse(stateText))
        return startAfresh()
      case 'COMMIT':
        return startAfresh()
      case 'IMPORT_STATE':
        travelTo(command.nextLiftedState?.computedStates?.at(-1)?.state)
        return connection.send(null, command.nextLiftedState)
      case 'PAUSE_RECORDING':
        isPaused = command.status
    }
  }

  function startAfresh(): void {
    connection.init(store.getState())
  }

  function receive(message: Message): void {
    if (message.type === 'DISPATCH') obey(message.payload, message.state)
    if (message.type !== 'ACTION') return
    const action = Object(parse(message.payload))
    if (typeof action.type !== 'string') throw new Error('write an action as JSON: {"type": "…"}')
    store.dispatch(action)
  }

  attempt(startAfresh)
  connection.subscribe((message) => attempt(() => receive(message)))
  const leaveActions = store.onAction(show)
  const leaveReplacements = store.onReplace((state, _, source = 'replaceState') => {
    if (source !== SOURCE) show({ type: `@@${source}` }, state)
  })

  return {
    stop() {
      leaveActions()
      leaveReplacements()
      connection.unsubscribe()
    },
  }
}
