// Takes `size` steps, finds another tab's text in the storage, and saves the steps on top of it.
import { createTextStorage, type TextStorage } from '../saving/measure.ts'
import { check, collectGarbage, median, millisecondsOf } from '../timing.ts'

export interface Counter {
  getCount: () => number
  add: () => void
  replace: (count: number) => void
  undo: () => void
  flush: () => Promise<void>
  stop: () => void
}

const OTHER_TABS_COUNT = 7
const SAMPLES = 5

export async function measure(
  open: (storage: TextStorage) => Counter,
  size: number,
): Promise<Record<string, number>> {
  async function time(
    step: (counter: Counter, turn: number) => void,
    expectedCount: number,
  ): Promise<number> {
    const samples: number[] = []
    while (samples.length < SAMPLES) {
      const storage = createTextStorage()
      const counter = open(storage)
      // Written after the load, so the save will find it and have to replay every step.
      storage.setItem('count', JSON.stringify({ state: { count: OTHER_TABS_COUNT } }))
      collectGarbage()
      const milliseconds = await millisecondsOf(() => {
        for (let turn = 1; turn <= size; turn++) step(counter, turn)
        return counter.flush()
      })
      check(counter.getCount() === expectedCount, 'the replay gave another count')
      counter.stop()
      samples.push(milliseconds)
    }
    return median(samples)
  }

  return {
    actions: await time(({ add }) => add(), OTHER_TABS_COUNT + size),
    undoneActions: await time(
      ({ add, undo }, turn) => (turn % 2 ? add() : undo()),
      OTHER_TABS_COUNT,
    ),
    replacements: await time(({ replace }, turn) => replace(turn), size),
  }
}
