import type { LaunchOptions } from '@playwright/test'
import packagedChromium from '@sparticuz/chromium'
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'

const args = ['--disable-background-networking', '--disable-component-update', '--disable-gpu']

/** `CHROME_PATH` if set, the Chromium from npm on Linux, and the installed Chrome elsewhere. */
export async function findChromium(): Promise<LaunchOptions> {
  if (process.env.CHROME_PATH) return { args, executablePath: process.env.CHROME_PATH }
  if (process.platform !== 'linux' || process.arch !== 'x64') return { args, channel: 'chrome' }
  const executablePath = await packagedChromium.executablePath()
  if (spawnSync(executablePath, ['--version']).status === 0) return { args, executablePath }
  return { args, executablePath, env: { ...process.env, LD_LIBRARY_PATH: unpackLibraries() } }
}

/** A bare Linux lacks NSS and expat. The package carries them, but unpacks them only on Lambda. */
function unpackLibraries(): string {
  const folder = resolve('node_modules/.cache/chromium')
  if (!existsSync(`${folder}/lib`)) {
    mkdirSync(folder, { recursive: true })
    const archive = readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br')
    execFileSync('tar', ['-xf', '-', '-C', folder], { input: brotliDecompressSync(archive) })
  }
  return `${folder}/lib`
}
