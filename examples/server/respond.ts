import type { IncomingMessage, ServerResponse } from 'node:http'
import { Refusal } from './Refusal.ts'

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void

export function send(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, {
    'Content-Type': 'application/json; charset=utf-8',
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
  })
  response.end(JSON.stringify(body))
}

/** The client learns the reason for a refusal. Any other error goes only to the log. */
export function sendFailure(response: ServerResponse, error: unknown): void {
  if (error instanceof Refusal) return send(response, error.status, { error: error.message })
  console.error(error)
  send(response, 500, { error: 'The server failed. Its log has the cause.' })
}
