// An ESLint rule. Imports in `src` point one way: from an entry to the core, and on to `common`.
import { dirname, join, relative, resolve, sep } from 'node:path'

const src = join(import.meta.dirname, '../src')

/** The folder of `src` that holds a file, at whatever depth. */
function folderOf(path) {
  return relative(src, path).split(sep)[0]
}

/** What a folder may import by name. An entry reaches the core only so, as a user would. */
function packagesOf(folder) {
  if (folder === 'core' || folder === 'common') return []
  if (folder === 'react') return ['everycase', 'react', 'use-sync-external-store/shim']
  return ['everycase']
}

export const importDirection = {
  meta: {
    type: 'problem',
    messages: { refused: 'src/{{folder}} may not import "{{name}}". It may use {{allowed}}.' },
  },
  create(context) {
    const folder = folderOf(context.filename)
    const folders = [...new Set([folder, 'common'])]
    const packages = packagesOf(folder)

    function isAllowed(name) {
      if (!name.startsWith('.')) return packages.includes(name)
      return folders.includes(folderOf(resolve(dirname(context.filename), name)))
    }

    function check({ source }) {
      if (!source) return
      // A computed name cannot be followed, so it is refused as it is written.
      const name = source.value ?? context.sourceCode.getText(source)
      if (isAllowed(name)) return
      const allowed = [...folders.map((own) => `src/${own}`), ...packages].join(', ')
      context.report({ node: source, messageId: 'refused', data: { folder, name, allowed } })
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      TSImportType: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}
