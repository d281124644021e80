import { readdirSync } from 'node:fs'
import { join, relative, sep } from 'node:path'

/** Every file below `directory`, as a relative path with forward slashes. */
export function listFiles(directory: string) {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(directory, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort()
}
