import { createStore, type Cases } from 'everycase'

export interface Notes {
  notes: string[]
  filter: string
}

export type NotesAction =
  | { type: 'write'; note: string }
  | { type: 'erase'; note: string }
  // Throws if the note is there, so that it can succeed at first and fail in a replay.
  | { type: 'write_once'; note: string }
  // Writes the filter as a note: a change of one key that depends on the other.
  | { type: 'copy_filter' }
  | { type: 'filter'; filter: string }

export const notesCases: Cases<Notes, NotesAction> = {
  write: (state, { note }) => ({ ...state, notes: [...state.notes, note] }),
  erase: (state, { note }) =>
    state.notes.includes(note)
      ? { ...state, notes: state.notes.filter((other) => other !== note) }
      : state,
  write_once: (state, { note }) => {
    if (state.notes.includes(note)) throw new Error(`${note} is there already`)
    return { ...state, notes: [...state.notes, note] }
  },
  copy_filter: (state) => ({ ...state, notes: [...state.notes, state.filter] }),
  filter: (state, { filter }) => ({ ...state, filter }),
}

/** A store with two keys, so that a test can save or undo one and not the other. */
export function createNotes() {
  const store = createStore(notesCases, { notes: [], filter: '' })
  return {
    ...store,
    notes: () => store.getState().notes,
    write: (note: string) => store.dispatch({ type: 'write', note }),
    filter: (filter: string) => store.dispatch({ type: 'filter', filter }),
  }
}
