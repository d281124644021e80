import type { LaunchOptions } from '@playwright/test'
import type { TestProject } from 'vitest/node'
import { findChromium } from '../../browser/support/chromium.js'

declare module 'vitest' {
  interface ProvidedContext {
    chromium: LaunchOptions
  }
}

/** Once, ahead of the tests: two of them unpacking it at a time could start half a file. */
export default async function unpackChromium({ provide }: TestProject) {
  provide('chromium', await findChromium())
}
