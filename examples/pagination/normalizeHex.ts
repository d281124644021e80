/** Turns `F80` or `#FF8800` into `#ff8800`. It does not check that the text is a hex code. */
export function normalizeHex(text: string): string {
  const digits = text.trim().replace(/^#/, '').toLowerCase()
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`
}
