import { oneOf } from 'everycase'
import type { Visibility } from './reducer.ts'
import { store } from './store.ts'

export const visibilities = ['all', 'active', 'completed'] as const

const isVisibility = oneOf(visibilities)

export function linkTo(visibility: Visibility): string {
  return visibility === 'all' ? '#/' : `#/${visibility}`
}

/** The URL holds the filter, so that reload and Back keep it. */
export function followRoute(): void {
  function readRoute(): void {
    const route = location.hash.slice('#/'.length)
    store.dispatch({ type: 'set_visibility', visibility: isVisibility(route) ? route : 'all' })
  }
  readRoute()
  addEventListener('hashchange', readRoute)
}
