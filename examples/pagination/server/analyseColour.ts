import type { Hue } from '../contract.ts'

export interface Analysis {
  hue: Hue
  /** The place in a rainbow that starts with the reds and ends with the neutrals. */
  rainbowPosition: number
  /** How light it looks, from 0 to 255. */
  luma: number
}

/** Channels closer together than this look grey, whatever their hue angle. */
const MIN_CHROMA = 20

/** Red straddles 0°, so angles are counted from where it starts. */
const RED_START = 345
const HUE_ENDS: readonly [Hue, number][] = [
  ['red', 30],
  ['orange', 57],
  ['yellow', 83],
  ['green', 180],
  ['cyan', 210],
  ['blue', 270],
  ['purple', 315],
  ['pink', 360],
]

export function analyseColour(hex: string): Analysis {
  const channel = (start: number): number => parseInt(hex.slice(start, start + 2), 16)
  const [red, green, blue] = [channel(1), channel(3), channel(5)]
  const luma = 0.299 * red + 0.587 * green + 0.114 * blue
  const chroma = Math.max(red, green, blue) - Math.min(red, green, blue)

  const radians = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue)
  const angle = ((radians * 180) / Math.PI - RED_START + 720) % 360
  const rainbowPosition = chroma < MIN_CHROMA ? 360 + luma : angle
  const hue = HUE_ENDS.find(([, end]) => rainbowPosition < end)?.[0] ?? 'neutral'
  return { hue, rainbowPosition, luma }
}
