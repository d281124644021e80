// @vitest-environment jsdom
import { cleanup, configure, render, screen, waitFor, within } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createCatalogue } from '../../../examples/pagination/server/catalogue.ts'
import { App } from '../../../examples/pagination/views/App.tsx'
import { startApi } from './startApi.ts'

configure({ reactStrictMode: true, asyncUtilTimeout: 15_000 })
afterEach(cleanup)

const colours = Array.from({ length: 90 }, (_, index) => ({
  name: `Shade ${String(index + 1).padStart(2, '0')}`,
  hex: index % 2 ? '#0000ff' : '#ff0000',
}))

const realFetch = fetch
const fetchSpy = vi.fn<(path: string, init: RequestInit) => Promise<Response>>()

beforeEach(async () => {
  const origin = await startApi(createCatalogue(colours))
  fetchSpy.mockReset().mockImplementation((path, init) => realFetch(origin + path, init))
  vi.stubGlobal('fetch', fetchSpy)
})

function open(query = '') {
  history.replaceState(null, '', `/pagination/${query}`)
  return render(<App />)
}

const region = (name: string) => within(screen.getByLabelText(name))
const press = (name: string, scope = 'Results') =>
  userEvent.click(region(scope).getByRole('button', { name }))
const field = (name: string) => region('Add a colour').getByLabelText<HTMLInputElement>(name)

it('loads what the URL describes, once, and says so meanwhile', async () => {
  open('?page=2&hue=blue')
  expect(region('Results').getByRole('status').textContent).toBe('Loading…')
  await screen.findByText('Shade 22')

  expect(region('Results').getByRole('status').textContent).toBe('45 colours')
  expect(fetchSpy).toHaveBeenCalledOnce()
})

it('makes a new size and the page that it moves one request and one step for Back', async () => {
  open('?page=7')
  await screen.findByText('Shade 61')
  await userEvent.selectOptions(region('Results').getByLabelText('Rows per page'), '50')
  await screen.findByText('Shade 51')

  expect(location.search).toBe('?page=2&size=50')
  expect(fetchSpy).toHaveBeenCalledTimes(2)
  history.back()
  await waitFor(() => expect(location.search).toBe('?page=7'))
})

it.each([
  ['Blue', '?hue=blue'],
  ['Darkest', '?sort=darkest'],
])('goes back to the first page on choosing %s', async (label, query) => {
  open('?page=7')
  await userEvent.click(screen.getByLabelText(label))
  expect(location.search).toBe(query)
})

it('shows the last page for one past the end, and leaves the URL alone', async () => {
  open('?page=500')
  await screen.findByText('Shade 90')
  expect(region('Results').getByRole('button', { current: 'page' }).textContent).toBe('9')
  expect(location.search).toBe('?page=500')
})

it('offers a way out when nothing matches', async () => {
  open('?search=zzz&hue=red&sort=hue')
  await screen.findByText('No colours match.')
  await press('Clear search and filter')
  await screen.findByText('90 colours')
  expect(location.search).toBe('?sort=hue')
})

it.each([
  [() => Promise.reject(new TypeError('fetch failed')), 'could not be reached'],
  [async () => Response.json({ error: 'Too busy.' }, { status: 503 }), 'Too busy.'],
  [async () => new Response('<html>', { status: 502 }), 'unexpected answer (status 502)'],
  [async () => Response.json({ items: 'none' }), 'unexpected answer (status 200)'],
])('names the cause of a failed load, and tries again (%#)', async (answer, message) => {
  fetchSpy.mockImplementationOnce(answer)
  open()
  expect((await screen.findByRole('alert')).textContent).toContain(message)

  await press('Try again')
  await screen.findByText('Shade 01')
  expect(screen.queryByRole('alert')).toBeNull()
  expect(document.activeElement?.textContent).toBe('Results')
})

it('adds a colour, shows its name as text, and empties the form', async () => {
  const name = '<img src=x>'
  open()
  await userEvent.type(field('Name'), name)
  await userEvent.type(field('Hex code'), '0f0{Enter}')
  await screen.findByText('91 colours')

  expect(region('Colours').queryByText(name)).not.toBeNull()
  expect(document.querySelector('img')).toBeNull()
  expect([field('Name').value, field('Hex code').value]).toEqual(['', ''])
})

it('keeps the typed text when the server refuses it', async () => {
  open()
  await userEvent.type(field('Name'), 'shade 01')
  await userEvent.type(field('Hex code'), '#0f0{Enter}')

  expect((await screen.findByRole('alert')).textContent).toContain('already a colour named')
  expect([field('Name').value, field('Hex code').value]).toEqual(['shade 01', '#0f0'])
})

it('sends a colour once, however often it is submitted while pending', async () => {
  open()
  fetchSpy.mockClear().mockReturnValue(new Promise(() => {}))
  await userEvent.type(field('Name'), 'Slow')
  await userEvent.type(field('Hex code'), '#0f0{Enter}{Enter}')
  await press('Adding…', 'Add a colour')
  expect(fetchSpy).toHaveBeenCalledOnce()
})

it('aborts its request when it unmounts', async () => {
  open().unmount()
  await waitFor(() => expect(fetchSpy.mock.lastCall?.[1].signal?.aborted).toBe(true))
})

it('shows a parent that refuses some pages', async () => {
  open()
  await press('Page 3', 'Controlled')
  await press('Page 4', 'Controlled')

  expect(region('Controlled').getByRole('button', { current: 'page' }).textContent).toBe('3')
  expect(screen.queryByText('The parent refused page 4.')).not.toBeNull()
})

it('tells the parent of a half-controlled Pagination when a new size moves the page', async () => {
  open()
  await userEvent.selectOptions(region('Half of each').getByLabelText('Rows per page'), '10')

  expect(region('Half of each').queryByText('11–20 of 120')).not.toBeNull()
  expect(screen.queryByText('The parent holds page 2.')).not.toBeNull()
})
