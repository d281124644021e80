import type { Store } from 'everycase'
import { formatQuery, readQuery } from './queryString.ts'
import type { Action, State } from './state.ts'

/** Writes each change of the query to the URL, and follows Back and Forward. */
export function syncWithUrl(store: Store<State, Action>): { stop: () => void } {
  let wasTyping = false

  const stopWriting = store.onAction((action, { query }, previous) => {
    if (query === previous.query) return
    const isTyping = action.type === 'set_search'
    const url = location.pathname + formatQuery(query) + location.hash
    // A typed word is one step for Back, not one for each letter.
    if (isTyping && wasTyping) history.replaceState(null, '', url)
    else if (action.type !== 'navigate') history.pushState(null, '', url)
    wasTyping = isTyping
  })

  const follow = (): void => store.dispatch({ type: 'navigate', query: readQuery(location.search) })
  window.addEventListener('popstate', follow)

  return {
    stop() {
      stopWriting()
      window.removeEventListener('popstate', follow)
    },
  }
}
