import type { ReactElement, SyntheticEvent } from 'react'
import { MAX_NAME_LENGTH, type NewColour } from '../contract.ts'
import { normalizeHex } from '../normalizeHex.ts'
import { Colours } from '../store.ts'
import { AddedColours } from './AddedColours.tsx'

export function AddColourForm(): ReactElement {
  const { draft, saving } = Colours.useSelector(({ draft, saving }) => ({ draft, saving }))
  const dispatch = Colours.useDispatch()
  const isPending = saving.status === 'pending'
  const hex = normalizeHex(draft.hex)

  function edit(change: Partial<NewColour>): void {
    dispatch({ type: 'edit_draft', change })
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    if (!isPending) dispatch({ type: 'save' })
  }

  return (
    <form className="card add-colour" aria-labelledby="add-heading" onSubmit={submit}>
      <h2 id="add-heading">Add a colour</h2>
      <label className="field">
        Name
        <input
          required
          autoComplete="off"
          maxLength={MAX_NAME_LENGTH}
          readOnly={isPending}
          value={draft.name}
          onChange={(event) => edit({ name: event.target.value })}
        />
      </label>
      <div className="add-colour-row">
        <label className="field">
          Hex code
          <input
            required
            autoComplete="off"
            spellCheck={false}
            placeholder="#1e90ff"
            pattern="\s*#?([0-9a-fA-F]{3}){1,2}\s*"
            title="3 or 6 hex digits, such as #1e90ff"
            readOnly={isPending}
            value={draft.hex}
            onChange={(event) => edit({ hex: event.target.value })}
          />
        </label>
        <input
          type="color"
          aria-label="Pick a colour"
          disabled={isPending}
          value={/^#[\da-f]{6}$/.test(hex) ? hex : '#1e90ff'}
          onChange={(event) => edit({ hex: event.target.value })}
        />
        <button type="submit" className="primary" aria-disabled={isPending}>
          {isPending ? 'Adding…' : 'Add'}
        </button>
      </div>
      {saving.status === 'failed' && (
        <p className="error" role="alert">
          Not added. {saving.message}
        </p>
      )}
      <AddedColours />
    </form>
  )
}
