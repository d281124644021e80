import react from '@vitejs/plugin-react'
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { createServer } from 'vite'
import { sourceAlias } from '../../sourceAlias.ts'
import { expect, test } from './support/test.ts'
import { addTodos, buttonOf, expectTodos } from './support/todosPage.ts'

test('an edit to the reducer applies its new cases, with no reload', async ({ page }) => {
  // A copy, so that the checkout is never edited.
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'everycase-todos-')))
  cpSync('examples/todos', root, { recursive: true })
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction')
  const server = await createServer({
    root,
    cacheDir: join(root, '.cache'),
    publicDir: resolve('examples/public'),
    logLevel: 'error',
    plugins: [react()],
    resolve: { alias: sourceAlias },
    server: { port: 0, fs: { allow: [root, resolve('.')] } },
  })

  try {
    await server.listen()
    await page.goto(server.resolvedUrls.local[0])
    await addTodos(page, 'before')

    const reducer = join(root, 'reducer.ts')
    const updated = page.waitForEvent('console', (message) =>
      message.text().includes('hot updated: /reducer.ts'),
    )
    writeFileSync(
      reducer,
      readFileSync(reducer, 'utf8').replace(
        'text.trim(), completed',
        'text.toUpperCase(), completed',
      ),
    )
    await updated
    await addTodos(page, 'after')
    await expectTodos(page, ['before', 'AFTER'])

    // A reload would have emptied the history.
    await buttonOf(page, 'Undo').click()
    await buttonOf(page, 'Undo').click()
    await expect(page.locator('.todo-list li')).toHaveCount(0)
  } finally {
    await page.close()
    await server.close()
    rmSync(root, { recursive: true })
  }
})
