// Takes `size` steps, finds another tab's text in the storage, and saves the steps on top of it.
import { createTextStorage, type TextStorage } from '../saving/measure.ts'
import { check, liveBytes, median, millisecondsOf } from '../timing.ts'

export interface Counter {
  getCount: () => number
  add: () => void
  replace: (count: number) => void
  undo: () => void
  flush: () => Promise<void>
  stop: () => void
}

const STORED = 7

export async function measure(
  open: (storage: TextStorage) => Counter,
  size: number,
): Promise<Record<string, number>> {
  async function time(
    step: (counter: Counter, turn: number) => void,
    expected: number,
  ): Promise<number> {
    const samples: number[] = []
    while (samples.length < 5) {
      const storage = createTextStorage()
      const counter = open(storage)
      storage.setItem('count', JSON.stringify({ state: { count: STORED } }))
      liveBytes()
      const milliseconds = await millisecondsOf(() => {
        for (let turn = 1; turn <= size; turn++) step(counter, turn)
        return counter.flush()
      })
      check(counter.getCount() === expected, 'the replay gave another count')
      counter.stop()
      samples.push(milliseconds)
    }
    return median(samples)
  }

  return {
    actions: await time(({ add }) => add(), STORED + size),
    undoneActions: await time(({ add, undo }, turn) => (turn % 2 ? add() : undo()), STORED),
    replacements: await time(({ replace }, turn) => replace(turn), size),
  }
}
