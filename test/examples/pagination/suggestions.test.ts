import { beforeEach, expect, it } from 'vitest'
import { createCatalogue } from '../../../examples/pagination/server/catalogue.ts'
import { startApi } from './startApi.ts'

const names = ['Blue Moon', 'Blue', 'Red', ...Array.from({ length: 30 }, (_, n) => `A${n} Blue`)]

let url: string
beforeEach(async () => {
  const catalogue = createCatalogue(names.map((name) => ({ name, hex: '#0000ff' })))
  url = `${await startApi(catalogue)}/api/suggestions`
})

it('suggests twenty names, first those that start with the text', async () => {
  const colours: { name: string }[] = await (await fetch(`${url}?search=+BLU`)).json()
  expect(colours).toHaveLength(20)
  expect(colours.slice(0, 3).map(({ name }) => name)).toEqual(['Blue', 'Blue Moon', 'A0 Blue'])
})

it('suggests nothing for an unknown name', async () => {
  expect(await (await fetch(`${url}?search=plaid`)).json()).toEqual([])
})

it.each([
  ['?page=2', 'GET', 400, '"page" is not a parameter. Use: search.'],
  [`?search=${'a'.repeat(101)}`, 'GET', 400, '"search" must have at most 100 characters.'],
  ['', 'POST', 405, 'POST is not allowed. Use one of: GET, HEAD.'],
])('refuses a bad request, and says why (%#)', async (query, method, status, error) => {
  const response = await fetch(url + query, { method })
  expect([response.status, await response.json()]).toEqual([status, { error }])
})
