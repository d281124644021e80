import type { PersistErrorCode } from 'everycase/persist'
import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'
import { savingProblem } from '../saving.ts'

const unreadable = 'Your saved todos could not be opened. A copy of them is kept in this browser.'

const notices: Record<PersistErrorCode, string> = {
  read: 'Your changes are not being saved: this browser blocks storage.',
  write: 'Your changes are not being saved: the storage in this browser is full.',
  newer:
    'Your changes are not being saved: a newer version of this app holds your todos. Reload the page.',
  parse: unreadable,
  migrate: unreadable,
  invalid: unreadable,
  replay: 'One of your changes could not be applied to the todos from another tab.',
}

export function SavingNotice(): ReactElement | null {
  const problem = useStore(savingProblem)
  return (
    problem && (
      <p className="saving-notice" role="alert">
        {notices[problem]}
      </p>
    )
  )
}
