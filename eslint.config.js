import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const domOnlyGlobals = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']),
)

/** Allows the imports that match `allowed`, and no others. */
function importOnly(allowed, message) {
  return ['error', { patterns: [{ regex: `^(?!(${allowed.join('|')})$)`, message }] }]
}

/** Imports point one way: examples, then entries, then the core, then `common`. */
function importRule(folder, packages, message) {
  return [0, 1, 2].map((depth) => {
    const ownFile = String.raw`(\./|(\.\./){0,${depth}})(?<=/)(?!.*\.\./).+`
    const commonFile = String.raw`(\.\./){${depth + 1}}common/\w+\.js`
    return {
      files: [`src/${folder}/${'*/'.repeat(depth)}*`],
      rules: { 'no-restricted-imports': importOnly([ownFile, commonFile, ...packages], message) },
    }
  })
}

export default defineConfig(
  globalIgnores(['**/dist', 'test/persist/fixtures', 'coverage', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{src,examples,bench}/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  importRule(
    '*',
    ['everycase'],
    'An entry uses only its own files, `common` and the exports of the core.',
  ),
  importRule('core', [], 'The core imports only its own files and `common`.'),
  importRule('common', [], '`common` imports only its own files.'),
  importRule(
    'react',
    ['everycase', 'react', 'use-sync-external-store/shim'],
    'The React entry uses only its own files, `common`, React and the exports of the core.',
  ),
  {
    files: ['src/{common,core,react}/**'],
    rules: { 'no-restricted-globals': ['error', ...domOnlyGlobals] },
  },
  {
    files: ['examples/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: String.raw`\.\./src/`, message: 'Import everycase by name.' }] },
      ],
    },
  },
)
