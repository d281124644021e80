// The loads and saves that are under way in this page. A `persist` that has stopped gets no notices,
// and one of these may yet cover its last write: a Provider stops just as the next one begins.
import type { Task } from '../tasks.js'
import { createWeakList } from './weakList.js'

/** Weak, since work on a storage that never answers would stay for good. */
const running = /* @__PURE__ */ createWeakList<{ key: string; followers: (() => void)[] }>()

export function* asRunningWork(key: string, task: Task): Task {
  const work = { key, followers: new Array<() => void>() }
  const remove = running.add(work)
  yield* task
  remove()
  for (const follow of work.followers) follow()
}

/** Calls `follow` at the end of each piece of work that is now under way for this key. */
export function afterRunningWork(key: string, follow: () => void): void {
  for (const work of running.members()) if (work.key === key) work.followers.push(follow)
}
