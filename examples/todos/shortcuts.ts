import { history } from './store.ts'

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    // A text field has an undo of its own.
    const isInTextField = event.target instanceof HTMLInputElement && event.target.type === 'text'
    if (isInTextField || event.altKey || !(event.ctrlKey || event.metaKey)) return

    const key = event.key.toLowerCase()
    if (key === 'z' && !event.shiftKey) history.undo()
    else if (key === 'z' || (key === 'y' && event.ctrlKey)) history.redo()
    else return
    event.preventDefault()
  })
}
