import type { Page } from '@playwright/test'
import { expect, expectNoAxeViolations, test } from './support/test.ts'

const finder = (page: Page) => page.getByRole('combobox', { name: 'Find a colour' })
const options = (page: Page) => page.getByRole('listbox').getByRole('option')
const search = (page: Page) => page.getByRole('searchbox', { name: 'Search' })
const notice = (page: Page) => page.getByRole('search').getByRole('status')
const results = (page: Page) => page.getByRole('group', { name: 'Colours' }).locator('.colour-name')

test('finds a colour by keyboard, and passes axe', async ({ page }) => {
  await page.goto('/pagination/')
  await finder(page).pressSequentially('zebra')
  await expect(options(page)).toHaveText(['Zebra Finch', 'Zebra Grass', 'Zappy Zebra'])
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('ArrowDown')
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toHaveText(
    'Zebra Grass',
  )
  await expect(finder(page)).toBeFocused()
  await expectNoAxeViolations(page)

  await page.keyboard.press('Enter')
  await expect(finder(page)).toHaveValue('Zebra Grass')
  await expect(finder(page)).toHaveAttribute('aria-expanded', 'false')
  await expect(results(page)).toHaveText(['Zebra Grass'])

  await page.goBack()
  await expect(finder(page)).toHaveValue('')
  await page.goForward()
  await expect(finder(page)).toHaveValue('Zebra Grass')
})

test('a long list follows the arrow keys, and is no stop for Tab', async ({ page }) => {
  await page.goto('/pagination/')
  await finder(page).fill('blue')
  await expect(options(page).first()).toHaveText('Blue')
  await page.keyboard.press('ArrowUp')
  await expect(options(page).last()).toBeInViewport()
  await expectNoAxeViolations(page)

  await page.keyboard.press('Tab')
  await expect(search(page)).toBeFocused()
  await expect(options(page)).toHaveCount(0)
})

test('says when nothing matches, and why it has no suggestions', async ({ page }) => {
  await page.goto('/pagination/')
  await finder(page).fill('no such colour')
  await expect(notice(page)).toHaveText('Type part of a known name.')
  await expectNoAxeViolations(page)

  await page.route('**/api/suggestions?*', (route) => route.fulfill({ json: 'nonsense' }))
  await finder(page).fill('blue')
  await expect(notice(page)).toContainText('unexpected answer')
})

test('Reset clears a pick and the filters, as one step for Back', async ({ page }) => {
  await page.goto('/pagination/?size=20&sort=darkest')
  await finder(page).fill('zebra fi')
  await options(page).click()
  await page.getByRole('checkbox', { name: 'Blue' }).check()
  const before = page.url()

  await page.getByRole('button', { name: 'Reset' }).click()
  await expect(page).toHaveURL('/pagination/?size=20')
  await expect(finder(page)).toHaveValue('')
  await expect(search(page)).toHaveValue('')
  await expect(page.getByRole('search').locator('label:has(:checked)')).toHaveText(['Name'])

  await page.goBack()
  await expect(page).toHaveURL(before)
})
