import { getItem } from 'everycase/collection'
import { useStore } from 'everycase/react'
import type { ReactElement, SubmitEvent } from 'react'
import * as v from 'valibot'
import { COLUMNS, DraftSchema, LABELS, MAX_TITLE_LENGTH, POINTS, type Draft } from '../contract.ts'
import type { Editor } from '../state/ui.ts'
import { store } from '../store.ts'
import { focusCard } from './focus.ts'
import { columnNames, describePoints, labelNames } from './words.ts'

export function CardEditor(): ReactElement | null {
  const editor = useStore(store, (state) => state.ui.editor)
  const isOnBoard = useStore(store, ({ cards }) => Boolean(editor && getItem(cards, editor.id)))
  if (!editor) return null
  const { mode, draft } = editor

  return (
    <dialog
      ref={showModal}
      aria-labelledby="editor-heading"
      onClose={() => store.dispatch({ type: 'close_editor' })}
    >
      <form onSubmit={(event) => submit(event, editor)}>
        <h2 id="editor-heading">{mode === 'add' ? 'Add a card' : 'Edit the card'}</h2>
        <label className="wide">
          Title
          <input
            name="title"
            defaultValue={draft.title}
            required
            pattern=".*\S.*"
            maxLength={MAX_TITLE_LENGTH}
            autoComplete="off"
          />
        </label>
        <label>
          Label
          <select name="label" defaultValue={draft.label}>
            {toOptions(LABELS, (label) => labelNames[label])}
          </select>
        </label>
        <label>
          Estimate
          <select name="points" defaultValue={draft.points}>
            {toOptions(POINTS, describePoints)}
          </select>
        </label>
        <label>
          Column
          <select name="column" defaultValue={draft.column}>
            {toOptions(COLUMNS, (column) => columnNames[column])}
          </select>
        </label>
        {mode === 'edit' && !isOnBoard && (
          <p className="warning wide" role="alert">
            Someone else has deleted this card. Saving adds it again.
          </p>
        )}
        <div className="buttons wide">
          <button type="button" onClick={({ currentTarget }) => close(currentTarget)}>
            Cancel
          </button>
          <button className="primary">{mode === 'add' ? 'Add' : 'Save'}</button>
        </div>
      </form>
    </dialog>
  )
}

function toOptions<T extends string | number>(
  values: readonly T[],
  nameOf: (value: T) => string,
): ReactElement[] {
  return values.map((value) => (
    <option key={value} value={value}>
      {nameOf(value)}
    </option>
  ))
}

function showModal(dialog: HTMLDialogElement | null): void {
  dialog?.showModal()
}

/** Closing the dialog before it goes gives the focus back to what opened it. */
function close(inside: Element): void {
  inside.closest('dialog')?.close()
  store.dispatch({ type: 'close_editor' })
}

function submit(event: SubmitEvent<HTMLFormElement>, { id, draft: opened }: Editor): void {
  event.preventDefault()
  const form = Object.fromEntries(new FormData(event.currentTarget))
  const title = String(form.title).trim()
  const draft = v.parse(DraftSchema, { ...form, title, points: Number(form.points) })

  if (!getItem(store.getState().cards, id)) store.dispatch({ type: 'add', id, draft })
  else store.dispatch({ type: 'edit', id, fields: changedFields(opened, draft) })
  close(event.currentTarget)
  focusCard(id)
}

/** Someone else may have changed the other fields while the editor was open. */
function changedFields(opened: Draft, draft: Draft): Partial<Draft> {
  return {
    ...(draft.title !== opened.title && { title: draft.title }),
    ...(draft.label !== opened.label && { label: draft.label }),
    ...(draft.points !== opened.points && { points: draft.points }),
    ...(draft.column !== opened.column && { column: draft.column }),
  }
}
