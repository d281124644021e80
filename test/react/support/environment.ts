import { version } from 'react'
import { afterEach, beforeEach, expect, vi } from 'vitest'

export const reactMajor = Number.parseInt(version)

const logged = { warn: [] as string[], error: [] as string[] }

/** Returns what was logged since the last call, and marks it as expected. */
export const takeWarnings = () => logged.warn.splice(0)
export const takeErrors = () => logged.error.splice(0)

/** Fails each test that logs a warning or an error, and does not take it with the two above. */
export function watchConsole() {
  beforeEach(() => {
    for (const level of ['warn', 'error'] as const) {
      vi.spyOn(console, level).mockImplementation((...parts) => {
        logged[level].push(parts.map(String).join(' '))
      })
    }
  })

  afterEach(() => {
    vi.restoreAllMocks()
    vi.unstubAllEnvs()
    expect([...takeWarnings(), ...takeErrors()]).toEqual([])
  })
}
