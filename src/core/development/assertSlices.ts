import { assertCases } from '../../common/development/assertReducer.js'

export function assertSlices(slices: unknown): void {
  if (!isMap(slices)) {
    throw new TypeError(
      'everycase: combineCases takes one object of case maps, such as { cards: cardCases }.',
    )
  }
  for (const [slice, cases] of Object.entries(slices)) {
    if (typeof cases === 'function') {
      throw new TypeError(
        `everycase: the slice "${slice}" is a function. Pass its map of cases, so that its types are known.`,
      )
    }
    if (!isMap(cases)) {
      throw new TypeError(
        `everycase: the slice "${slice}" is not a map of cases. If you import it, look for a cycle of imports.`,
      )
    }
    assertCases(cases, ` of the slice "${slice}"`)
  }
}

function isMap(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
