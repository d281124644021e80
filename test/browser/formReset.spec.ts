// In a browser, React renders before the reset after a click, and after it when a script asks.
import type { Page } from '@playwright/test'
import { resolve } from 'node:path'
import { serveFolder } from './support/serveFolder.ts'
import { expect, test } from './support/test.ts'

let server: Awaited<ReturnType<typeof serveFolder>>
test.beforeAll(async () => {
  server = await serveFolder(resolve('test/browser/fixtures/formReset'))
})
test.afterAll(() => server.close())

const resets = {
  'a reset button': (page: Page) => page.getByRole('button', { name: 'Reset' }).click(),
  'a script': (page: Page) => page.evaluate(() => document.forms[0]!.reset()),
  'a form action': (page: Page) => page.getByRole('button', { name: 'Submit' }).click(),
}

async function chooseLarge(page: Page) {
  await page.getByRole('combobox', { name: 'Select' }).selectOption('L')
  await page.getByRole('radio', { name: 'L' }).check()
  await page.getByRole('checkbox', { name: 'L' }).check()
  await page.getByRole('checkbox', { name: 'M' }).uncheck()
  await page.getByRole('combobox', { name: 'Combobox' }).click()
  await page.getByRole('listbox').getByRole('option', { name: 'L' }).click()
  await expect(page.getByLabel('Heard')).toHaveText('L L L L')
}

async function expectShown(page: Page, size: string) {
  await expect(page.getByRole('combobox', { name: 'Select' })).toHaveValue(size)
  await expect(page.getByRole('combobox', { name: 'Combobox' })).toHaveValue(size)
  await expect(page.locator('label:has(:checked)')).toHaveText([size, size])
}

for (const [way, reset] of Object.entries(resets)) {
  for (const mode of ['uncontrolled', 'controlled']) {
    test(`${mode} controls show and report their default after ${way}`, async ({ page }) => {
      await page.goto(`${server.url}?mode=${mode}`)
      // Twice, since React ignores a click that sets the value it believes an input has.
      for (let round = 0; round < 2; round++) {
        await chooseLarge(page)
        await reset(page)
        await expect(page.getByLabel('Heard')).toHaveText('M M M M')
        await expectShown(page, 'M')
      }
    })
  }

  test(`controls show the value of a parent that refuses ${way}`, async ({ page }) => {
    await page.goto(`${server.url}?mode=refusing`)
    await chooseLarge(page)
    await reset(page)
    await expect(page.getByLabel('Heard')).toHaveText('M M M M')
    await expectShown(page, 'L')
  })
}
