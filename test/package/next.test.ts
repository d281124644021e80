import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import type { Page } from '@playwright/test'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { withBrowser } from './support/browser.js'
import { pinned } from './support/checkout.js'
import { createProject } from './support/project.js'
import { environment, run } from './support/run.js'

const next = 'node_modules/next/dist/bin/next'
const dependencies = {
  next: '16.5.2',
  ...pinned('react', 'react-dom', 'typescript', '@types/node', '@types/react'),
}

let server: ChildProcess | undefined
let origin: string

beforeAll(async () => {
  const project = await createProject({ fixture: 'next', dependencies })
  await run(project, process.execPath, [next, 'build'])
  server = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: project,
    env: environment,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  origin = await originOnceReady(server)
})

afterAll(async () => {
  if (server?.kill('SIGKILL')) await once(server, 'exit')
})

const openPage = withBrowser()

function originOnceReady(child: ChildProcess) {
  return new Promise<string>((resolve, reject) => {
    let printed = ''
    child.stdout?.on('data', (chunk) => {
      printed += chunk
      const url = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec(printed)?.[1]
      if (url) resolve(url)
    })
    child.on('exit', () => reject(new Error(`next start ended early:\n${printed}`)))
  })
}

const summaryIn = (html: string) => /<output>(.*?)<\/output>/.exec(html)?.[1]

async function fillCartAndDarken(page: Page) {
  await page.goto(`${origin}/?customer=Ada`)
  await page.getByRole('button', { name: 'Add' }).click()
  await page.getByRole('button', { name: 'Add' }).click()
  await page.getByRole('button', { name: 'Darken' }).click()
}

it('renders each request from its own state, made by a server component', async () => {
  const summaries = []
  for (const query of ['?customer=Ada', '?customer=Grace', '']) {
    const response = await fetch(`${origin}/${query}`)
    summaries.push(summaryIn(await response.text()))
  }
  expect(summaries).toEqual([
    'Ada, 0 in the cart, light',
    'Grace, 0 in the cart, light',
    'nobody, 0 in the cart, light',
  ])
})

it('hydrates with persisted state and no mismatch', async () => {
  const { page, problems } = await openPage()
  await fillCartAndDarken(page)

  const response = await page.goto(`${origin}/?customer=Grace`)
  await page.getByText('Grace, 2 in the cart, dark').waitFor()

  expect(summaryIn(await response!.text())).toBe('Grace, 0 in the cart, light')
  expect(problems).toEqual([])
})

it('would show a mismatch', async () => {
  const { page, problems } = await openPage()
  await fillCartAndDarken(page)

  await Promise.all([page.waitForEvent('pageerror'), page.goto(`${origin}/mismatch`)])

  expect(problems).toEqual([expect.stringContaining('React error #418')])
})
