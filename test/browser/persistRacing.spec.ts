import { expect } from '@playwright/test'
import fc from 'fast-check'
import { STORAGES } from './support/logScript.ts'
import { test } from './support/realTabs.ts'

const TABS = 4
const EDITS_PER_TAB = 200

const editKinds = {
  distinct: (tab, edit) => `${tab}:${edit}`,
  // Two tabs that start from one text now write the same state, so it cannot tell whose edit it holds.
  'look-alike': () => 'same',
}

/** Runs in a tab. */
async function makeEdits(entries, pauses) {
  const startedAt = Date.now()
  for (const [index, entry] of entries.entries()) {
    await new Promise((resolve) => setTimeout(resolve, pauses[index]))
    window.add(entry)
  }
  return { startedAt, endedAt: Date.now() }
}

/**
 * While tabs race, Firefox refuses some writes to a nearly empty localStorage as over quota, with
 * or without `persist`. That error is allowed, but the edit has to be saved all the same.
 */
const readTab = (tab) =>
  tab.evaluate(() => {
    const isFalseAlarm = ({ cause }) =>
      navigator.userAgent.includes('Firefox') && cause?.name === 'QuotaExceededError'
    return {
      log: window.log(),
      isSaved: window.saved.isSaved.getState(),
      errors: window.errors.filter((error) => !isFalseAlarm(error)).map(({ message }) => message),
    }
  })

/** How many of the entries are left once each of `others` has cancelled one. */
function countBeyond(entries, others) {
  const left = [...entries]
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1)
  return left.length
}

async function expectAllToHold(tabs, entries) {
  const whole = { lost: 0, doubled: 0, equalsFirstTab: true, isSaved: true, errors: [] }
  const summarize = async () =>
    (await Promise.all(tabs.map(readTab))).map(({ log, ...saving }, _, [first]) => ({
      lost: countBeyond(entries, log),
      doubled: countBeyond(log, entries),
      equalsFirstTab: log.join() === first.log.join(),
      ...saving,
    }))
  await expect.poll(summarize).toEqual(tabs.map(() => whole))
}

for (const browserName of ['Chromium', 'Firefox']) {
  for (const storage of STORAGES) {
    for (const [kind, entryOf] of Object.entries(editKinds)) {
      test(`${browserName}: racing tabs on ${storage} keep each ${kind} edit once`, async ({
        launch,
      }) => {
        test.slow()
        const openTab = await launch(browserName)
        const tabs = []
        while (tabs.length < TABS) tabs.push(await openTab(storage))
        const entries = tabs.map((_, tab) =>
          Array.from({ length: EDITS_PER_TAB }, (_, edit) => entryOf(tab, edit)),
        )

        const runs = await Promise.all(
          tabs.map((tab, index) => {
            const pauses = fc.sample(fc.noBias(fc.nat(10)), { seed: index, numRuns: EDITS_PER_TAB })
            return tab.evaluate(makeEdits, entries[index], pauses)
          }),
        )
        const lastStart = Math.max(...runs.map((run) => run.startedAt))
        const firstEnd = Math.min(...runs.map((run) => run.endedAt))
        expect(lastStart, 'all tabs were editing at once').toBeLessThan(firstEnd)

        await expectAllToHold(tabs, entries.flat())
        // A new tab shows what the storage holds.
        await expectAllToHold([...tabs, await openTab(storage)], entries.flat())
      })
    }
  }
}
