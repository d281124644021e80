import type { IncomingMessage, ServerResponse } from 'node:http'
import { COLOURS_PATH } from '../contract.ts'
import type { Catalogue } from './catalogue.ts'
import { parseNewColour, parseQuery } from './parseInput.ts'
import { readJsonBody } from './readJsonBody.ts'
import { Refusal } from './Refusal.ts'

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void

const METHODS = 'GET, HEAD, POST'

/**
 * Answers everything under `/api`, always in JSON. A refusal is a 4xx with `{ error }`.
 *
 *     GET  /api/colours?page=1&size=10&search=sea&sort=name&hue=blue,green
 *     POST /api/colours   { "name": "Deep Sea", "hex": "#015482" }
 */
export function createApi(catalogue: Catalogue): Middleware {
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = parseUrl(request.url ?? '')
    if (pathname !== COLOURS_PATH) {
      throw new Refusal(404, `There is nothing at ${pathname}. Use ${COLOURS_PATH}.`)
    }
    if (request.method === 'GET' || request.method === 'HEAD') {
      return send(response, 200, catalogue.find(parseQuery(searchParams)))
    }
    if (request.method === 'POST') {
      return send(response, 201, catalogue.add(parseNewColour(await readJsonBody(request))))
    }
    response.setHeader('Allow', METHODS)
    throw new Refusal(405, `${request.method} is not allowed. Use one of: ${METHODS}.`)
  }

  return (request, response, next) => {
    if (!/^\/api([/?]|$)/.test(request.url ?? '')) return next()
    answer(request, response).catch((error: unknown) => {
      if (error instanceof Refusal) return send(response, error.status, { error: error.message })
      console.error(error)
      send(response, 500, { error: 'The server failed. Its log has the cause.' })
    })
  }
}

function parseUrl(path: string): URL {
  try {
    // `URL` alone would quietly turn a bad escape into other text.
    decodeURIComponent(path)
    return new URL(path, 'http://localhost')
  } catch {
    throw new Refusal(400, 'The URL has a malformed percent escape. Write a plain "%" as "%25".')
  }
}

function send(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, {
    'Content-Type': 'application/json; charset=utf-8',
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
  })
  response.end(JSON.stringify(body))
}
