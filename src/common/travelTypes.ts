/** The `detail` of an undo or redo, from which `persist` learns what it takes back. */
export interface Travel {
  /**
   * The steps that it reverses: 1 is the action or replacement just before it. An undo reverses
   * actions or a redo, and a redo reverses an undo. Call this while hearing of the replacement.
   */
  stepsAgo: () => number[]
  /** The keys that the history follows, or `undefined` for the whole state. */
  pick: readonly string[] | undefined
}
