import type { Page, Route } from '@playwright/test'
import { devUrl } from './support/servers.ts'
import { expect, expectNoAxeViolations, test } from './support/test.ts'

const results = (page: Page) => page.getByRole('region', { name: 'Results' })
const status = (page: Page) => results(page).getByRole('status')
const list = (page: Page) => page.getByRole('group', { name: 'Colours' })
const names = (page: Page) => list(page).locator('.colour-name')
const row = (page: Page, position: number) =>
  list(page).locator(`[aria-posinset="${position}"] .colour-name`)
const button = (page: Page, name: string) =>
  results(page).getByRole('button', { name, exact: true })
const currentPage = (page: Page) => results(page).locator('[aria-current="page"]')
const sizeMenu = (page: Page) => results(page).getByLabel('Rows per page')
const search = (page: Page) => page.getByRole('searchbox', { name: 'Search' })
const nameField = (page: Page) => page.getByRole('textbox', { name: 'Name' })

const isApi = (url: URL) => url.pathname === '/api/colours'

async function open(page: Page, query = '', origin = '') {
  await page.goto(`${origin}/pagination/${query}`)
  await expect(status(page)).toHaveText(/\d colours?$/)
}

/** Holds back the next API request, for the test to answer when it likes. */
async function holdNextRequest(page: Page) {
  let hold: (route: Route) => void
  const held = new Promise<Route>((resolve) => (hold = resolve))
  await page.route(isApi, (route) => hold(route), { times: 1 })
  return { held }
}

/** The browser itself logs each failed request. */
async function takeFailedRequest(consoleMessages: string[]) {
  await expect.poll(() => consoleMessages).toEqual([expect.stringContaining('Failed to load')])
  consoleMessages.pop()
}

test('shows swatches, credits its data and passes axe', async ({ page }) => {
  await open(page, '?search=ocean+boat+blue')
  await expect(names(page)).toHaveText(['Ocean Boat Blue'])
  await expect(list(page).locator('.swatch')).toHaveCSS('background-color', 'rgb(0, 119, 190)')
  await expect(page.getByRole('contentinfo')).toContainText(/color-name-list.*MIT/)
  await expectNoAxeViolations(page)
})

test('the page, size, search, sort and filter survive a reload', async ({ page }) => {
  await open(page)
  await search(page).fill('sea')
  await page.getByRole('radio', { name: 'Darkest' }).check()
  await page.getByRole('checkbox', { name: 'Blue' }).check()
  await page.getByRole('checkbox', { name: 'Green' }).check()
  await sizeMenu(page).selectOption('20')
  await button(page, 'Page 3').click()
  await expect(page).toHaveURL('/pagination/?page=3&size=20&search=sea&sort=darkest&hue=green,blue')
  await expect(status(page)).toHaveText(/colours/)
  const before = await page.getByRole('main').ariaSnapshot()

  await page.reload()
  await expect(names(page)).toHaveCount(20)
  expect(await page.getByRole('main').ariaSnapshot()).toBe(before)
})

test('Back and Forward retrace the steps, with a typed word as one', async ({ page }) => {
  await open(page, '?page=7')
  const onPage7 = await names(page).allTextContents()
  await button(page, 'Next page').click()
  await search(page).pressSequentially('zebra')
  await expect(names(page)).toHaveText(['Zappy Zebra', 'Zebra Finch', 'Zebra Grass'])

  await page.goBack()
  await expect(search(page)).toHaveValue('')
  await expect(currentPage(page)).toHaveText('8')
  await page.goBack()
  await expect(names(page)).toHaveText(onPage7)
  await page.goForward()
  await page.goForward()
  await expect(search(page)).toHaveValue('zebra')
  await expect(names(page)).toHaveCount(3)
})

test('nonsense in the URL falls back to the defaults', async ({ page }) => {
  await open(page, '?page=-2&size=99999&sort=%&hue=plaid')
  await expect(currentPage(page)).toHaveText('1')
  await expect(names(page)).toHaveCount(10)
  await expect(page.getByRole('radio', { name: 'Name' })).toBeChecked()
})

test('a slow answer that a fast one overtakes is never shown', async ({ page }) => {
  // The page's requests ignore their abort signal, so that the slow answer does arrive.
  await page.addInitScript(() => {
    const realFetch = window.fetch
    window.fetch = async (url) => {
      const response = await realFetch(url)
      const body = await response.json()
      response.json = async () => body
      document.body.dataset.lastAnswer = String(url)
      return response
    }
  })
  await open(page)
  const { held } = await holdNextRequest(page)
  await search(page).fill('ocean')
  const slow = await held
  await search(page).fill('zebra')
  await expect(status(page)).toHaveText('3 colours')

  await slow.continue()
  await expect(page.locator('body')).toHaveAttribute('data-last-answer', /ocean/)
  await expect(names(page)).toHaveText(['Zappy Zebra', 'Zebra Finch', 'Zebra Grass'])
})

test('a newer request cancels the one before', async ({ page }) => {
  await open(page)
  const { held } = await holdNextRequest(page)
  await search(page).fill('ocean')
  await held
  const cancelled = page.waitForEvent('requestfailed')
  await search(page).fill('zebra')

  expect((await cancelled).url()).toContain('ocean')
  await expect(status(page)).toHaveText('3 colours')
})

test('the caret stays put in the inputs that are bound to the store', async ({ page }) => {
  await open(page)
  for (const input of [search(page), nameField(page)]) {
    await input.fill('deep blue')
    for (let step = 0; step < 'blue'.length; step++) await input.press('ArrowLeft')
    await page.keyboard.type('sea ')
    await expect(input).toHaveValue('deep sea blue')
    await expect(input).toHaveJSProperty('selectionStart', 'deep sea '.length)
  }
})

test('the keyboard focus stays on a page button, even an unavailable one', async ({ page }) => {
  await open(page)
  await button(page, 'Page 5').press('Enter')
  await expect(status(page)).toHaveText(/colours/)
  await expect(currentPage(page)).toBeFocused()

  await button(page, 'Last page').press('Space')
  await expect(status(page)).toHaveText(/colours/)
  await expect(button(page, 'Last page')).toBeDisabled()
  await expect(button(page, 'Last page')).toBeFocused()
  await page.keyboard.press('Tab')
  await expect(sizeMenu(page)).toBeFocused()
})

for (const [server, origin] of [
  ['the build', ''],
  ['StrictMode', devUrl],
]) {
  test(`a new page size keeps the first visible row in view, in ${server}`, async ({ page }) => {
    await open(page, '?page=301', origin)
    const firstName = await names(page).first().innerText()
    await sizeMenu(page).selectOption('5000')
    await list(page).scrollIntoViewIfNeeded()
    await expect(row(page, 3001)).toHaveText(firstName)
    await expect(row(page, 3001)).toBeInViewport()

    await list(page).evaluate((element) => (element.scrollTop = 4234 * 48))
    await expect(row(page, 4235)).toBeInViewport()
    const scrolledName = await row(page, 4235).innerText()
    await sizeMenu(page).selectOption('100')
    await expect(currentPage(page)).toHaveText('43')
    await expect(row(page, 35)).toHaveText(scrolledName)
    await expect(row(page, 35)).toBeInViewport()

    await button(page, 'Next page').click()
    await expect(list(page)).toHaveJSProperty('scrollTop', 0)
  })
}

test('a page of 5,000 rows is windowed, and scrolls by keyboard', async ({ page }) => {
  await open(page, '?size=5000')
  await list(page).press('End')
  await expect(row(page, 5000)).toBeInViewport()
  expect(await names(page).count()).toBeLessThan(40)
  await expectNoAxeViolations(page)
})

test('loading, failure, retry and no match each pass axe', async ({ page, consoleMessages }) => {
  const { held } = await holdNextRequest(page)
  await page.goto('/pagination/?search=no+such+colour')
  await expect(status(page)).toHaveText('Loading…')
  await expectNoAxeViolations(page)

  await (await held).abort()
  await expect(page.getByRole('alert')).toContainText('could not be reached')
  await takeFailedRequest(consoleMessages)
  await expectNoAxeViolations(page)

  await button(page, 'Try again').press('Enter')
  await expect(page.getByText('No colours match.')).toBeVisible()
  await expectNoAxeViolations(page)
})

test('a colour is added after a failure, and outlives a reload', async ({
  page,
  consoleMessages,
}) => {
  const name = `<b>Mine</b> ${crypto.randomUUID().slice(0, 8)}`
  await open(page)
  const { held } = await holdNextRequest(page)
  await nameField(page).fill(name)
  await page.getByLabel('Hex code').fill('#F80')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('button', { name: 'Adding…' })).toBeDisabled()
  await expectNoAxeViolations(page)

  await (await held).abort()
  await expect(page.getByRole('alert')).toContainText('Not added')
  await expect(nameField(page)).toHaveValue(name)
  await takeFailedRequest(consoleMessages)
  await expectNoAxeViolations(page)

  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: `Find ${name}` }).click()
  await expect(names(page)).toHaveText([name])
  await expectNoAxeViolations(page)

  await page.reload()
  await expect(list(page).getByRole('listitem')).toContainText([`${name}orange#ff8800`])
})

test('fits a phone, with four-digit page numbers, and passes axe', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await open(page, '?page=1500')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  await expectNoAxeViolations(page)
})
