import type { Action, Filters, Patterns } from './types.js'

/** Whether the monitor lists an action, by the extension's rules for these options. */
export function isListed(
  action: Action,
  state: unknown,
  { allowlist, denylist, predicate }: Filters,
): boolean {
  const allowed = joinPatterns(allowlist)
  const denied = joinPatterns(denylist)
  const type = String(action.type)
  if (allowed && !type.match(allowed)) return false
  if (denied && type.match(denied)) return false
  return !predicate || predicate(state, action)
}

function joinPatterns(patterns: Patterns | undefined): string | RegExp | undefined {
  return Array.isArray(patterns) ? patterns.join('|') : patterns
}
