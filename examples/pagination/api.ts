import * as v from 'valibot'
import {
  ColourPageSchema,
  COLOURS_PATH,
  ColourSchema,
  RefusalSchema,
  SUGGESTIONS_PATH,
  SuggestionsSchema,
  type Colour,
  type ColourPage,
  type NewColour,
  type Query,
} from './contract.ts'
import { formatQuery } from './queryString.ts'

export function fetchColours(query: Query, signal: AbortSignal): Promise<ColourPage> {
  return request(ColourPageSchema, COLOURS_PATH + formatQuery(query), { signal })
}

export function fetchSuggestions(search: string, signal: AbortSignal): Promise<Colour[]> {
  const parameters = new URLSearchParams({ search })
  return request(SuggestionsSchema, `${SUGGESTIONS_PATH}?${parameters}`, { signal })
}

export function postColour(colour: NewColour, signal: AbortSignal): Promise<Colour> {
  return request(ColourSchema, COLOURS_PATH, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(colour),
    signal,
  })
}

/** Every failure becomes an error whose message can be shown to the user. */
async function request<T>(schema: v.GenericSchema<T>, url: string, init: RequestInit): Promise<T> {
  const response = await fetch(url, init).catch((cause: unknown) => {
    throw new Error('The server could not be reached.', { cause })
  })
  const body: unknown = await response.json().catch(() => undefined)
  if (response.ok && v.is(schema, body)) return body
  if (v.is(RefusalSchema, body)) throw new Error(body.error)
  throw new Error(`The server gave an unexpected answer (status ${response.status}).`)
}
