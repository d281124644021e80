import { createStore } from 'everycase'
import { deferred } from '../support/deferred.ts'

/** A store whose state lists the texts of the `saved` actions. `send` dispatches `edit` by default. */
export function createLog() {
  const store = createStore(
    (log: string[], { type, text }) => (type === 'saved' ? [...log, text] : log),
    [],
  )
  const send = (text: string, id?: unknown, type = 'edit') => store.dispatch({ type, text, id })
  return { store, send }
}

/** A handler whose runs, named by their text, end when the test answers them. */
export function slowSave() {
  const runs = {}
  const handler = async ({ text }, { dispatch, signal }) => {
    runs[text] = { ...deferred(), signal }
    await runs[text].promise
    dispatch({ type: 'saved', text })
    return text
  }
  return {
    runs,
    handler,
    aborted: () => Object.keys(runs).filter((text) => runs[text].signal.aborted),
    answerAll: () => Object.values(runs).forEach((run) => run.resolve()),
  }
}

export const byId = ({ id }) => id
