import { expect, expectNoAxeViolations, test } from './support/test.ts'

for (const [name, path] of [
  ['Todos', '/todos/'],
  ['Pagination', '/pagination/'],
] as const) {
  test(`the index page leads to ${path}`, async ({ page }) => {
    await page.goto('/')
    await page.getByRole('link', { name }).click()
    await expect(page).toHaveURL(path)
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
  })
}

test('the index page fits a phone and passes axe', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await page.goto('/')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  await expectNoAxeViolations(page)
})
