// Where the browsers of the tests and the benchmark are, and what to say when one is missing.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export interface Browser {
  name: string
  /** The environment variable that overrides the search. */
  variable: string
  debianPackage: string
  commands: string[]
  /** Below `/Applications`. */
  macPaths: string[]
  /** Below Program Files, or the user's own folder for programs. */
  windowsPath: string
}

export const CHROMIUM: Browser = {
  name: 'Chromium or Chrome',
  variable: 'CHROME_PATH',
  debianPackage: 'chromium',
  commands: ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser'],
  macPaths: [
    'Chromium.app/Contents/MacOS/Chromium',
    'Google Chrome.app/Contents/MacOS/Google Chrome',
  ],
  windowsPath: 'Google/Chrome/Application/chrome.exe',
}

export const FIREFOX: Browser = {
  name: 'Firefox',
  variable: 'FIREFOX_PATH',
  debianPackage: 'firefox-esr',
  commands: ['firefox-esr', 'firefox'],
  macPaths: ['Firefox.app/Contents/MacOS/firefox'],
  windowsPath: 'Mozilla Firefox/firefox.exe',
}

export function findCommand(command: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return folders.map((folder) => join(folder, command)).find(existsSync)
}

export function findBrowser(browser: Browser): string | undefined {
  const chosen = process.env[browser.variable]
  if (!chosen) return usualPlaces(browser).find(existsSync)
  if (existsSync(chosen)) return chosen
  throw new Error(`${browser.variable} is ${chosen}, which does not exist. Correct it or unset it.`)
}

export function requireBrowser(browser: Browser): string {
  const path = findBrowser(browser)
  if (!path) throw new Error(describeMissing(browser))
  return path
}

/** Only the test of racing tabs needs Firefox, so a contributor may go without. */
export function isOptional(browser: Browser): boolean {
  return browser === FIREFOX && !process.env.CI
}

export function describeMissing(browser: Browser): string {
  const advice = `${browser.name} was not found. Install it, or set ${browser.variable} to its program.`
  return isOptional(browser) ? `${advice} Until then, its tests are skipped.` : advice
}

function usualPlaces({ commands, macPaths, windowsPath }: Browser): string[] {
  const { PROGRAMFILES, 'PROGRAMFILES(X86)': PROGRAMFILES_X86, LOCALAPPDATA } = process.env
  return [
    ...commands.flatMap((command) => findCommand(command) ?? []),
    ...macPaths.map((path) => join('/Applications', path)),
    ...[PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
      folder ? join(folder, windowsPath) : [],
    ),
  ]
}
