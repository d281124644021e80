import { chromium, type Browser } from '@playwright/test'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { findChromium } from '../../browser/support/chromium.js'

/**
 * Runs Chromium for the tests of a file, and returns a function that opens a page with empty storage.
 * The page's `problems` are its uncaught errors, and all that it logs.
 */
export function withBrowser() {
  let browser: Browser | undefined
  beforeAll(async () => {
    browser = await chromium.launch(findChromium())
  })
  afterAll(() => browser?.close())

  return async function openPage() {
    const page = await browser!.newPage()
    onTestFinished(() => page.close())
    const problems: string[] = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => problems.push(message.text()))
    return { page, problems }
  }
}
