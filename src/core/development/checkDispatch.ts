/** Wraps `dispatch` once, when the store is made, since reading `process.env` is slow in Node. */
export function checkActions<A>(dispatch: (action: A) => unknown): (action: A) => unknown {
  return (action) => {
    if (typeof action === 'function') {
      throw new TypeError(
        'everycase: dispatch got a function. If it makes an action, call it. If it is a thunk, add redux-thunk to `middleware`, or use everycase/effects.',
      )
    }
    if (typeof Object(action).type !== 'string') {
      throw new TypeError(
        "everycase: dispatch got a value with no string `type`. Pass an action such as { type: 'save' }.",
      )
    }
    return dispatch(action)
  }
}

/** Stands in for `dispatch` until the chain of middleware is built. */
export function refuseDispatchInSetup(): never {
  throw new Error(
    'everycase: a middleware dispatched while the store was being made. Dispatch once createStore has returned.',
  )
}
