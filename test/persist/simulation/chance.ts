export type Chance = ReturnType<typeof createChance>

/** Every choice of a run comes from here, so that its seed repeats it. */
export function createChance(seed: number) {
  let counter = Math.imul(seed, 0x9e3779b1)
  function next() {
    let mixed = (counter = (counter + 0x9e3779b9) | 0)
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32
  }
  const below = (limit: number) => Math.floor(next() * limit)
  return {
    next,
    below,
    happens: (odds: number) => next() < odds,
    oneOf: <T>(choices: readonly T[]) => choices[below(choices.length)],
  }
}
