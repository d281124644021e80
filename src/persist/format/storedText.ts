// The stored text, in both directions. Users keep it for years: docs/storage-format.md binds it.
import { decode } from './decode.js'
import { encode } from './encode.js'
import { wait, type Task } from './tasks.js'
import { isPlainObject, pickKeys } from './topLevel.js'
import type { Options, PersistErrorCode, State } from './types.js'

const FORMAT = 1

export function toText(state: State, { pick, version = 0, serializer }: Options): string {
  const picked = pickKeys(state, pick)
  const content = serializer
    ? { serialized: true, state: serializer.stringify(picked) }
    : { state: encode(picked) }
  return JSON.stringify({ format: FORMAT, version, ...content })
}

/** Parses, migrates and checks. It throws at the first fault, in the stage it last entered. */
export function* fromText(
  text: string,
  options: Options,
  enter: (stage: PersistErrorCode) => void,
): Task<State> {
  const { pick, version: ownVersion = 0, migrations, validate, serializer } = options
  const {
    format,
    version = format ? undefined : 0,
    serialized,
    state,
  } = parseEnvelope(text, options)

  if (format > FORMAT || version > ownVersion) {
    enter('newer')
    throw new Error(`the text has version ${version} and format ${format ?? 0}`)
  }
  if ((format !== undefined && format !== FORMAT) || !Number.isInteger(version)) {
    throw new Error('the text has no valid version and format')
  }
  if (serialized && !serializer) throw new Error('the text needs a serializer')
  let stored = serialized ? serializer?.parse(state) : format ? decode(state) : state
  if (stored === undefined) throw new Error('the text has no state')

  enter('migrate')
  for (let next = version + 1; next <= ownVersion; next++) {
    stored = yield* wait(migrations?.[next]?.(stored))
    if (stored === undefined) throw new Error(`migrations[${next}] is missing or gave undefined`)
  }

  enter('invalid')
  if (validate) stored = yield* check(stored, validate)
  if (pick && !isPlainObject(stored)) throw new Error('the state is no plain object')
  return pickKeys(stored, pick)
}

/** Typed as `JSON.parse` is: `fromText` checks each field. */
function parseEnvelope(text: string, { serializer }: Options): ReturnType<typeof JSON.parse> {
  const json = text.replace(/^\uFEFF/, '')
  const envelope = Object(JSON.parse(json))
  // zustand passes its whole envelope through a serializer, and not just the state.
  const isSerializedWhole = serializer && !('state' in envelope || 'format' in envelope)
  return isSerializedWhole ? Object(serializer.parse(json)) : envelope
}

function* check(stored: unknown, validate: NonNullable<Options['validate']>): Task<unknown> {
  // A schema may be a function too, so this comes first.
  if ('~standard' in validate) {
    const { value, issues } = yield* wait(validate['~standard'].validate(stored))
    if (issues) throw Object.assign(new Error(issues[0]?.message), { issues })
    return value
  }
  if (yield* wait(validate(stored))) return stored
  throw new Error('validate returned false')
}
