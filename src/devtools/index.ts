export { devtools } from './devtools.js'

export type { DevtoolsHandle, DevtoolsOptions } from './types.js'
