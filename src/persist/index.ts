export { persist } from './persist.js'

export type {
  PersistError,
  PersistErrorCode,
  PersistHandle,
  PersistOptions,
  PersistSerializer,
  PersistStatus,
  PersistStorage,
} from './types.js'
