// Installs the browsers that are missing, where there is apt. Elsewhere it says what to install.
import { spawnSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import {
  CHROMIUM,
  describeMissing,
  findBrowser,
  findCommand,
  FIREFOX,
  isOptional,
} from './browsers.ts'

function aptGet(...args: string[]): void {
  const isRoot = process.getuid?.() === 0
  const command = isRoot ? 'apt-get' : 'sudo'
  const commandArgs = isRoot ? args : ['apt-get', ...args]
  console.log(`Setting up browsers: ${command} ${commandArgs.join(' ')}`)
  const { error } = spawnSync(command, commandArgs, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  })
  if (error) console.error(`Could not run ${command}: ${error.message}`)
}

const { values } = parseArgs({ options: { 'chromium-only': { type: 'boolean' } } })
const wanted = values['chromium-only'] ? [CHROMIUM] : [CHROMIUM, FIREFOX]
const missing = wanted.filter((browser) => !findBrowser(browser))

if (missing.length > 0 && findCommand('apt-get')) {
  aptGet('update')
  // One at a time, because a distribution that lacks one package may have the other.
  for (const { debianPackage } of missing) {
    aptGet('install', '--yes', '--no-install-recommends', debianPackage)
  }
}

for (const browser of missing) {
  if (findBrowser(browser)) continue
  console.error(describeMissing(browser))
  if (!isOptional(browser)) process.exitCode = 1
}
