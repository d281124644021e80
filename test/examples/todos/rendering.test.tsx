// @vitest-environment jsdom
import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode } from 'react'
import { expect, it } from 'vitest'
import { TodoList } from '../../../examples/todos/components/TodoList.tsx'
import { store } from '../../../examples/todos/store.ts'

it('renders no other row again when one todo is toggled', async () => {
  // Only a row that renders reads its todo's text.
  const read = new Set<string>()
  const todos = ['a', 'b', 'c'].map((id) => ({
    id,
    completed: false,
    get text() {
      read.add(id)
      return id
    },
  }))
  store.replaceState({ todos, visibility: 'all' })
  render(<TodoList />, { wrapper: StrictMode })
  expect([...read]).toEqual(['a', 'b', 'c'])

  read.clear()
  await userEvent.click(screen.getByRole('checkbox', { name: 'b' }))
  expect(screen.getByRole('checkbox', { name: 'b' }).checked).toBe(true)
  expect([...read]).toEqual(['b'])
})
