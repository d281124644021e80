import type { Store } from 'everycase'
import { effects, latest } from 'everycase/effects'
import type { PersistHandle } from 'everycase/persist'
import { MAX_EDITS_PER_REQUEST, type Edit } from '../contract.ts'
import type { Action, State } from '../state/index.ts'
import { postEdits } from './api.ts'
import { takeAnswer } from './takeAnswer.ts'

const DEBOUNCE_MS = 300
const RETRY_MS = 2000

/**
 * Empties the outbox. An edit stays there until the server has answered, so one whose answer is
 * lost goes again. The server knows it by its id, and applies it once.
 */
export function sendEdits(store: Store<State, Action>, storedOutbox: PersistHandle): void {
  async function send(isDue: (edit: Edit) => boolean): Promise<void> {
    for (;;) {
      // Learns what other tabs have sent, and tells them what this one has.
      await storedOutbox.flush()
      const edits = store.getState().outbox.edits.filter(isDue).slice(0, MAX_EDITS_PER_REQUEST)
      if (!edits[0]) return

      const result = await postEdits(edits)
      if ('error' in result) {
        return store.dispatch({ type: 'save_failed', editId: edits[0].id, reason: result.error })
      }
      takeAnswer(store, edits, result)
    }
  }

  // If someone is sending already, this would only queue up behind them.
  const sendAll = (): Promise<void> => inTurn({ ifAvailable: true }, () => send(() => true))

  effects(store, {
    // Each card, or set of cards, waits for a pause in its own edits. Then they go together.
    queued: latest(
      async ({ edits }, { signal }) => {
        await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS))
        if (signal.aborted) return
        const cardIds = new Set(edits.map(({ cardId }) => cardId))
        await inTurn({ signal }, () => send(({ cardId }) => cardIds.has(cardId)))
      },
      ({ edits }) => edits.map(({ cardId }) => cardId).join(),
    ),
    loaded: sendAll,
    retry: sendAll,
  })

  // An edit that is still there after a whole interval has failed, or its tab was closed.
  let lastOldestId: string | undefined
  setInterval(() => {
    const oldestId = store.getState().outbox.edits[0]?.id
    if (oldestId && oldestId === lastOldestId) store.dispatch({ type: 'retry' })
    lastOldestId = oldestId
  }, RETRY_MS)
}

/** Tabs share the outbox, so they take turns. That only saves requests: a repeat does no harm. */
async function inTurn(options: LockOptions, work: () => Promise<void>): Promise<void> {
  // There are no locks over plain HTTP.
  if (!navigator.locks) return work()
  await navigator.locks.request('everycase-board-outbox', options, (lock) => lock && work())
}
