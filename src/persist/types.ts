import type { Readable } from 'everycase'
import type { State } from '../common/topLevel.js'

/** `localStorage`, or anything with its three methods. Each may return a promise. */
export interface PersistStorage {
  getItem: (key: string) => StoredText | PromiseLike<StoredText>
  setItem: (key: string, text: string) => unknown
  removeItem: (key: string) => unknown
}

type StoredText = string | null | undefined

/** Takes the place of the built-in encoding of the state. devalue and superjson both fit. */
export interface PersistSerializer {
  // Methods are compared loosely, which lets in a serializer with narrower parameters.
  stringify(state: unknown): string
  parse(text: string): unknown
}

export type PersistErrorCode =
  'read' | 'write' | 'parse' | 'migrate' | 'invalid' | 'newer' | 'replay'

export interface PersistError extends Error {
  code: PersistErrorCode
  /** What the storage, parser, migration or reducer threw. From a schema, it has the `issues`. */
  cause: unknown
}

/** `'failed'` lasts from a failed load or save until the next one that works. */
export type PersistStatus = 'loading' | 'ready' | 'failed'

/** A method, so that a migration may annotate its parameter with the old state's type. */
type Migration = { migrate(stored: unknown): unknown }['migrate']

/** The part of Standard Schema 1 that a check needs. */
interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | PromiseLike<SchemaResult>
  }
}

interface SchemaResult {
  readonly value?: unknown
  readonly issues?: readonly { readonly message: string }[] | undefined
}

type Stored<S, Keys extends keyof S> = [keyof S] extends [Keys] ? S : Pick<S, Keys>

export interface PersistOptions<S, Keys extends keyof S = keyof S> {
  key: string
  /** The default is `window.localStorage`. With no window, nothing is stored. */
  storage?: PersistStorage | undefined
  /** The top-level keys to store. The default is the whole state. */
  pick?: readonly Keys[] | undefined
  /** A whole number, 0 by default. Raise it, and add a migration, when the shape changes. */
  version?: number | undefined
  /** `migrations[n]` turns version n - 1 into version n. */
  migrations?: Readonly<Record<number, Migration>> | undefined
  /** Checks the migrated value: a type guard, or a Standard Schema such as zod's or valibot's. */
  validate?: StandardSchema | ((stored: unknown) => boolean | PromiseLike<boolean>) | undefined
  /** By default, stored keys replace those of the store at the top level. */
  merge?: ((stored: Stored<S, NoInfer<Keys>>, current: S) => S) | undefined
  serializer?: PersistSerializer | undefined
  /** Milliseconds from a change to its write. By default, a write follows the current task. */
  throttle?: number | undefined
  /** For signing out: when the text is removed, in any tab, the picked keys start over. */
  resetOnRemove?: boolean | undefined
  /** The default is `console.error`. */
  onError?: ((error: PersistError) => void) | undefined
}

export interface PersistHandle {
  /** Resolves when the first load has ended, well or not. */
  ready: Promise<void>
  status: Readable<PersistStatus>
  /** `false` from a change of the picked keys until the storage holds it. */
  isSaved: Readable<boolean>
  /** Saves now. It resolves even if that fails: see `status`. */
  flush: () => Promise<void>
  /** Deletes the stored text, and leaves the state alone unless `resetOnRemove` is set. */
  clear: () => Promise<void>
  /** Saves what is unsaved, and stops following the store and other tabs. */
  stop: () => void
}

export type Options = PersistOptions<State>
