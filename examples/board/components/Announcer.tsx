import { createStore } from 'everycase'
import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'

const announcement = createStore<string, { type: 'say'; text: string }>(
  { say: (_, { text }) => text },
  '',
)

/** Tells a screen reader what the eye sees happen. */
export function announce(text: string): void {
  announcement.dispatch({ type: 'say', text })
}

export function Announcer(): ReactElement {
  return (
    <p className="unseen" aria-live="polite">
      {useStore(announcement)}
    </p>
  )
}
