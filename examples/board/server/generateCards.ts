import { COLUMNS, POINTS, type Card, type Label } from '../contract.ts'

const TASKS: [Label, string][] = [
  ['feature', 'Add filters to'],
  ['feature', 'Add keyboard shortcuts to'],
  ['feature', 'Allow comments in'],
  ['feature', 'Translate'],
  ['bug', 'Fix the crash in'],
  ['bug', 'Stop the flicker in'],
  ['bug', 'Correct the dates in'],
  ['design', 'Redesign'],
  ['design', 'Draw new icons for'],
  ['design', 'Sketch a dark theme for'],
  ['chore', 'Write tests for'],
  ['chore', 'Speed up'],
  ['chore', 'Document'],
]

const PARTS =
  'basket calendar checkout dashboard editor gallery inbox invoices map player profile reports search settings sidebar timeline wishlist'.split(
    ' ',
  )

const PLACES =
  'Android,iOS,tablets,the web,Windows,macOS,Linux,kiosks,watches,TVs,slow networks'.split(',')

/** The same cards each time. Only the backlog has cards with no estimate. */
export function generateCards(count: number): Card[] {
  let seed = 1
  function pick<T>(choices: readonly T[]): T {
    seed = (seed * 48_271) % 2_147_483_647
    const choice = choices[seed % choices.length]
    if (choice === undefined) throw new Error('There is nothing to pick from.')
    return choice
  }

  return Array.from({ length: count }, (_, index): Card => {
    const [label, task] = pick(TASKS)
    const column = pick(COLUMNS)
    return {
      id: String(index + 1),
      title: `${task} the ${pick(PARTS)} on ${pick(PLACES)}`,
      label,
      points: pick(column === 'backlog' ? POINTS : POINTS.slice(1)),
      column,
      rank: index,
    }
  })
}
