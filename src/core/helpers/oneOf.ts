/**
 * Makes a type guard for a list of values, to check text from a URL, a form or storage.
 *
 * @example
 * const isLanguage = oneOf(['en', 'fr'])
 * const language = isLanguage(input) ? input : 'en'
 */
export function oneOf<const Values extends readonly unknown[]>(
  values: Values,
): (value: unknown) => value is Values[number] {
  return (value): value is Values[number] => values.includes(value)
}
