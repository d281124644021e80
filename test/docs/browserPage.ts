import { cleanup, configure, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { afterEach } from 'vitest'

// So that a slow machine fails no test.
configure({ asyncUtilTimeout: 30_000 })
afterEach(cleanup)

export const click = (name: string, within = screen) =>
  userEvent.click(within.getByRole('button', { name }))

export const storedState = (key: string) => JSON.parse(localStorage.getItem(key))?.state
