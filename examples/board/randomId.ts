/** `crypto.randomUUID` is missing over plain HTTP, as when a phone opens the dev server. */
export function randomId(): string {
  return crypto.getRandomValues(new BigUint64Array(1)).join('')
}
