import type { IncomingMessage } from 'node:http'
import { Refusal } from './Refusal.ts'

export async function readJsonBody(request: IncomingMessage, maxBytes = 10_000): Promise<unknown> {
  const bytes = await readBytes(request, maxBytes)
  // Also keeps out forms on other sites, which cannot send this type.
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal(415, 'The body must be sent with "Content-Type: application/json".')
  }
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    throw new Refusal(400, 'The body is not valid JSON in UTF-8.')
  }
}

function readBytes(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    // The excess is read and dropped: closing the socket would lose the answer too.
    request.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= maxBytes) chunks.push(chunk)
      else reject(new Refusal(413, `The body is over the limit of ${maxBytes / 1000} kB.`))
    })
    request.on('end', () => resolve(Buffer.concat(chunks)))
    request.on('error', () => reject(new Refusal(400, 'The body was cut short.')))
  })
}
