import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { withBrowser } from './support/browser.js'
import { createProject } from './support/project.js'
import { run } from './support/run.js'

const openPage = withBrowser()

/** Serves these two files only, so the script can import nothing else. */
async function serve(html: string, script: string) {
  const server = createServer(({ url }, response) => {
    if (url === '/') response.setHeader('content-type', 'text/html').end(html)
    else if (url !== '/everycase.js') response.writeHead(404).end()
    else response.setHeader('content-type', 'text/javascript').end(script)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

it('runs the production core in a module script, with no bundler and no `process`', async () => {
  const project = await createProject({ fixture: 'script' })
  const scriptUrl = await run(project, process.execPath, [
    '--input-type=module',
    '--eval',
    "console.log(import.meta.resolve('everycase/production'))",
  ])
  const script = readFileSync(new URL(scriptUrl), 'utf8')
  const { page, problems } = await openPage()

  await page.goto(await serve(readFileSync(join(project, 'index.html'), 'utf8'), script))
  await page.getByRole('button', { name: 'Add two' }).click()
  await page.getByRole('button', { name: 'Add two' }).click()

  expect(problems).toEqual([])
  expect(await page.getByRole('status').textContent()).toBe('[2][4]')
  expect(await page.evaluate('typeof process')).toBe('undefined')
  // The page does not take every branch.
  expect(script).not.toMatch(/\bprocess\b/)
})
