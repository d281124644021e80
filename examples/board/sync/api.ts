import * as v from 'valibot'
import {
  AnswerSchema,
  EDITS_PATH,
  EVENTS_PATH,
  FailureSchema,
  ServerEventSchema,
  type Answer,
  type Edit,
  type ServerEvent,
} from '../contract.ts'

const TIMEOUT_MS = 10_000
const RECONNECT_MS = 1000

/** It never rejects. An `error` can be shown to the user. */
export async function postEdits(edits: readonly Edit[]): Promise<Answer | { error: string }> {
  try {
    const response = await fetch(EDITS_PATH, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ edits }),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    const body: unknown = await response.json().catch(() => undefined)
    if (response.ok && v.is(AnswerSchema, body)) return body
    if (v.is(FailureSchema, body)) return body
    return { error: `The server gave an unexpected answer (status ${response.status}).` }
  } catch {
    return { error: 'The server could not be reached.' }
  }
}

/** Hears the server's events for as long as the page is open. */
export function followServer(hear: (event: ServerEvent | { type: 'disconnected' }) => void): void {
  const source = new EventSource(EVENTS_PATH)
  source.onmessage = ({ data }: MessageEvent<string>) =>
    hear(v.parse(ServerEventSchema, JSON.parse(data)))
  // The browser connects again by itself, but not after an error page, as a proxy may send.
  source.onerror = () => {
    source.close()
    hear({ type: 'disconnected' })
    setTimeout(() => followServer(hear), RECONNECT_MS)
  }
}
