import type { IncomingMessage, ServerResponse } from 'node:http'
import { readJsonBody } from '../../server/readJsonBody.ts'
import { Refusal } from '../../server/Refusal.ts'
import { send, sendFailure, type Middleware } from '../../server/respond.ts'
import { COLOURS_PATH } from '../contract.ts'
import type { Catalogue } from './catalogue.ts'
import { parseNewColour, parseQuery } from './parseInput.ts'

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
    answer(request, response).catch((error: unknown) => sendFailure(response, error))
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
