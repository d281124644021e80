import { defineConfig, type Options } from 'tsup'

const folders = ['core', 'react', 'effects', 'collection', 'persist', 'undo', 'devtools']
const entries = Object.fromEntries(folders.map((name) => [`${name}/index`, `src/${name}/index.ts`]))

// The other entries import the core by name, so that they all share one copy of it.
const shared: Options = { target: 'es2022', platform: 'neutral', external: ['everycase'] }

export default defineConfig([
  // Module by module, so that a bundler drops whole files, and the CommonJS shim with `useStore`.
  { ...shared, entry: ['src/**/*.ts', '!src/**/types.ts'], format: 'esm', bundle: false },
  { ...shared, entry: entries, format: 'cjs', platform: 'node' },
  {
    ...shared,
    entry: entries,
    format: ['esm', 'cjs'],
    // Without `paths`, the declarations import the core's types instead of copying them.
    dts: { only: true, compilerOptions: { ignoreDeprecations: '6.0' } },
  },
  // For a plain <script type="module">, where there is no `process`.
  {
    ...shared,
    entry: { 'everycase.production': 'src/core/index.ts' },
    format: 'esm',
    minify: true,
    env: { NODE_ENV: 'production' },
  },
])
