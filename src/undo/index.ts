export { undoHistory } from './undoHistory.js'

export type { UndoHistory, UndoOptions, UndoStatus } from './types.js'
