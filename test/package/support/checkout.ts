import { join } from 'node:path'
import manifest from '../../../package.json' with { type: 'json' }

/** The root folder of this repository. */
export const checkout = join(import.meta.dirname, '../../..')

/** What users import, such as `everycase/react`. The prebuilt copy of the core is no entry. */
export const entries = Object.keys(manifest.exports)
  .filter((subpath) => !['./package.json', './production'].includes(subpath))
  .map((subpath) => manifest.name + subpath.slice(1))

/** A `dependencies` object for these packages, at the versions in our own package.json. */
export function pinned(...names: (keyof typeof manifest.devDependencies)[]) {
  return Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]))
}
