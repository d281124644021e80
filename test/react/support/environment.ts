import { version } from 'react'
import { afterEach, beforeEach, expect, vi } from 'vitest'

export const reactMajor = Number.parseInt(version)

const logged = { warn: [] as string[], error: [] as string[] }

/** The warnings since the last call. A test fails if it leaves any untaken. */
export const takeWarnings = () => logged.warn.splice(0)
export const takeErrors = () => logged.error.splice(0)

/** Fails each test of the file that logs something it did not expect. */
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
