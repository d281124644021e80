export { controllable } from './controllable.js'
export { useControllable } from './useControllable.js'
export { useControllableReducer } from './useControllableReducer.js'

export type {
  ChangeDetails,
  ControllableOptions,
  ControlProps,
  UseControllableOptions,
} from './types.js'
