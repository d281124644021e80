// Puppeteer drives these tabs. Playwright works only with its own build of Firefox, and cannot
// follow a page into the back/forward cache.
import { test as base } from '@playwright/test'
import puppeteer from 'puppeteer-core'
import { findBrowser, FIREFOX, isOptional, requireBrowser } from '../../../scripts/browsers.ts'
import { findChromium } from './chromium.ts'
import { logScript } from './logScript.ts'

const launchers = {
  Chromium() {
    const { executablePath, args } = findChromium()
    // Chromium's sandbox does not start for root.
    const rootArgs = process.getuid?.() === 0 ? ['--no-sandbox'] : []
    return puppeteer.launch({ executablePath, args: [...args, ...rootArgs] })
  },
  Firefox() {
    base.skip(isOptional(FIREFOX) && !findBrowser(FIREFOX), 'Firefox is not installed')
    return puppeteer.launch({
      browser: 'firefox',
      executablePath: requireBrowser(FIREFOX),
      // Otherwise the timers of a tab in the background run once a second.
      extraPrefsFirefox: {
        'dom.min_background_timeout_value': 0,
        'dom.min_background_timeout_value_without_budget_throttling': 0,
        'dom.timeout.enable_budget_timer_throttling': false,
      },
    })
  },
}

/** `launch(browserName)` gives a function that opens a tab, with a log persisted to a storage. */
export const test = base.extend({
  async launch({ baseURL }, provide) {
    let browser
    async function openTab(storageName) {
      const tab = await browser.newPage()
      await tab.goto(baseURL)
      await tab.addScriptTag({ content: logScript })
      await tab.evaluate((name) => window.start(name), storageName)
      return tab
    }
    await provide(async (browserName) => {
      browser = await launchers[browserName]()
      return openTab
    })
    await browser?.close()
  },
})
