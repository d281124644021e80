// One key of a storage that tabs share, with every version that it ever held.
import type { Chance } from './chance.ts'
import type { Clock } from './clock.ts'
import type { Page } from './page.ts'
import type { Weather } from './weather.ts'

export interface Version {
  text: string | null
  at: number
  /** How many removals and writes of the first release came before the text that it builds on. */
  era: number
}

export interface Observer {
  /** `parent` is what the writer last read or wrote. */
  onWrite: (text: string, parent: Version) => void
  endsEra: boolean
}

const MAX_STALENESS = 300

export function createSharedStorage(
  firstText: string | null,
  weather: Weather,
  clock: Clock,
  chance: Chance,
) {
  const versions: Version[] = [{ text: firstText, at: 0, era: 0 }]
  const pages = new Set<Page>()
  let era = 0
  // With both, a write that landed can look just like one that did not: the manual says how.
  const mayLandAndFail = !(weather.removals && weather.firstRelease)
  const fails = () => weather.failures && chance.happens(0.12)

  function broadcast(from: Page | undefined, deliver: (to: Page) => void) {
    const newest = versions.length - 1
    for (const to of pages) {
      if (to === from || to.isClosed || (weather.lostNotices && chance.happens(0.3))) continue
      const delay = chance.below(weather.lateNotices && chance.happens(0.3) ? 3000 : 10)
      const arrive = () => {
        to.oldestVisible = Math.max(to.oldestVisible, newest)
        deliver(to)
      }
      clock.after(delay, arrive, to)
    }
  }

  function commit(page: Page | undefined, text: string | null, textEra: number) {
    const version = { text, at: clock.now(), era: textEra }
    const hasChanged = text !== versions.at(-1).text
    versions.push(version)
    if (page) page.oldestVisible = versions.length - 1
    // Only localStorage sends events of its own.
    if (!weather.isAsync && hasChanged)
      broadcast(page, (to) => to.fire('storage', { key: 'key', newValue: text }))
    return version
  }

  function connect(page: Page, observer: Observer) {
    let parent: Version
    pages.add(page)
    page.oldestVisible = versions.length - 1
    const methods = {
      getItem() {
        if (fails()) throw new Error('the read failed')
        let index = versions.length - 1
        const mayMiss = () => clock.now() - versions[index].at < MAX_STALENESS
        while (weather.staleReads && index > page.oldestVisible && mayMiss() && chance.happens(0.7))
          index--
        page.oldestVisible = index
        return (parent = versions[index]).text
      },
      setItem(key, text) {
        if (key !== 'key') throw new Error(`a text was found unreadable, and copied to ${key}`)
        observer.onWrite(text, parent)
        if (fails()) throw new Error('the write failed')
        parent = commit(page, text, observer.endsEra ? ++era : parent.era)
        // The first release would double its own edit after this.
        if (!observer.endsEra && mayLandAndFail && fails())
          throw new Error('the write landed, and failed')
      },
      removeItem(key) {
        if (key === 'key') parent = commit(page, null, ++era)
      },
    }
    const call = (name) => (key, text) => {
      const run = () => (name === 'getItem' && key !== 'key' ? null : methods[name](key, text))
      if (!weather.isAsync) return run()
      // The storage does its work even if the page freezes or closes. Only the answer waits.
      return new Promise((resolve, reject) =>
        clock.after(chance.below(15), () => {
          let answer
          try {
            answer = resolve.bind(undefined, run())
          } catch (error) {
            answer = reject.bind(undefined, error)
          }
          clock.after(chance.below(15), answer, page)
        }),
      )
    }
    return { getItem: call('getItem'), setItem: call('setItem'), removeItem: call('removeItem') }
  }

  return {
    versions,
    broadcast,
    connect,
    era: () => era,
    /** As `localStorage.clear()` in some other script. */
    wipe: () => commit(undefined, null, ++era),
  }
}
