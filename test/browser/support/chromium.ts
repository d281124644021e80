import type { LaunchOptions } from '@playwright/test'
import packagedChromium from '@sparticuz/chromium'

const args = ['--disable-background-networking', '--disable-component-update', '--disable-gpu']

/** `CHROME_PATH` if set, the Chromium from npm on Linux, and the installed Chrome elsewhere. */
export async function findChromium(): Promise<LaunchOptions> {
  if (process.env.CHROME_PATH) return { args, executablePath: process.env.CHROME_PATH }
  if (process.platform !== 'linux' || process.arch !== 'x64') return { args, channel: 'chrome' }
  return { args, executablePath: await packagedChromium.executablePath() }
}
