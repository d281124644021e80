import { expect, it } from 'vitest'
import { analyseColour } from '../../../examples/pagination/server/analyseColour.ts'

it.each([
  ['#ff0000', 'red'],
  ['#dc143c', 'red'],
  ['#ffa500', 'orange'],
  ['#ffff00', 'yellow'],
  ['#008000', 'green'],
  ['#00ffff', 'cyan'],
  ['#0000ff', 'blue'],
  ['#663399', 'purple'],
  ['#ff69b4', 'pink'],
  ['#000000', 'neutral'],
  ['#fffafa', 'neutral'],
])('files %s under %s', (hex, hue) => {
  expect(analyseColour(hex).hue).toBe(hue)
})
