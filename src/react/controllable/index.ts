export { controllable } from './controllable.js'
export { useControllable } from './useControllable.js'

export type {
  ChangeDetails,
  ControllableOptions,
  ControlProps,
  UseControllableOptions,
} from './types.js'
