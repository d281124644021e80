import { join } from 'node:path'
import manifest from '../../../package.json' with { type: 'json' }

export const checkout = join(import.meta.dirname, '../../..')

/** What users import, such as `everycase/react`. The prebuilt copy of the core is no entry. */
export const entries = Object.keys(manifest.exports)
  .filter((subpath) => !['./package.json', './production'].includes(subpath))
  .map((subpath) => manifest.name + subpath.slice(1))

/** These packages, at the versions that the checkout pins. */
export function pinned(...names: (keyof typeof manifest.devDependencies)[]) {
  return Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]))
}
