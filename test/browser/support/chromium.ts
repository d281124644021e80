import { CHROMIUM, requireBrowser } from '../../../scripts/browsers.ts'

/** How to launch the installed Chromium, with Playwright or with Puppeteer. */
export function findChromium(): { executablePath: string; args: string[] } {
  return {
    executablePath: requireBrowser(CHROMIUM),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-gpu'],
  }
}
