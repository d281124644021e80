import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'
import type { State } from '../state/index.ts'
import { store, storedOutbox } from '../store.ts'
import { keepingFocus } from './focus.ts'
import { countOf } from './words.ts'

function selectFailure({ connection: { failure }, outbox }: State): string | null {
  return failure && outbox.edits.some(({ id }) => id === failure.editId) ? failure.reason : null
}

export function Notices(): ReactElement {
  const failure = useStore(store, selectFailure)
  const [refusal, ...otherRefusals] = useStore(store, (state) => state.outbox.refusals)
  const isStorageFailing = useStore(storedOutbox.status, (status) => status === 'failed')

  return (
    <div className="notices">
      {failure && (
        <div role="alert">
          <p>
            <strong>Your edits are not saved yet.</strong> {failure} They will be sent again.
          </p>
          <button onClick={() => store.dispatch({ type: 'retry' })}>Try now</button>
        </div>
      )}
      {refusal && (
        <div role="alert">
          <p>
            <strong>
              Your edit to “{(refusal.edit.after ?? refusal.edit.before)?.title}” was put back.
            </strong>{' '}
            {refusal.reason}
            {otherRefusals.length > 0 &&
              ` The server also refused ${countOf(otherRefusals.length, 'other edit')}.`}
          </p>
          <button onClick={() => keepingFocus(() => store.dispatch({ type: 'dismiss_refusals' }))}>
            Dismiss
          </button>
        </div>
      )}
      {isStorageFailing && (
        <div role="alert">
          <p>
            <strong>This browser cannot store your edits.</strong> Keep the page open until it says
            “All saved”.
          </p>
        </div>
      )}
    </div>
  )
}
