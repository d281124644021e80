import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'

/** An apt that has these packages. To install one is to put a file of its name on the PATH. */
const aptWith = (...packages) => `
  echo "apt-get $*" >> "$PATH/calls"
  for name in ${packages.join(' ')}; do [ "$4" = $name ] && : > "$PATH/$name" && exit 0; done
  [ "$1" = update ]`
const apt = aptWith('chromium', 'firefox-esr')
const sudo = 'printf "sudo " >> "$PATH/calls"; "$@"'
const install = (name) => `apt-get install --yes --no-install-recommends ${name}`

/** Runs the script with nothing on its PATH but these shell programs. */
function setUp(programs, { env = {}, args = [], user = 0 } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'everycase-path-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'calls'), '')
  for (const [name, body] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}`, { mode: 0o755 })
  }
  const asUser = `--import=data:text/javascript,process.getuid=()=>${user}`
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import=tsx', asUser, 'scripts/setUpBrowsers.ts', ...args],
    { env: { PATH: folder, ...env }, encoding: 'utf8' },
  )
  const calls = readFileSync(join(folder, 'calls'), 'utf8').split('\n').slice(0, -1)
  return { status, calls, stdout, stderr }
}

// Elsewhere, the script finds the machine's real browsers outside the PATH.
describe.runIf(process.platform === 'linux')('setting up the browsers', () => {
  const nothing = { status: 0, calls: [], stdout: '', stderr: '' }

  it('does nothing when they are installed', () => {
    expect(setUp({ 'apt-get': apt, 'google-chrome': '', firefox: '' })).toEqual(nothing)
  })

  it('does nothing when the environment names them', () => {
    const env = { CHROME_PATH: '/bin/sh', FIREFOX_PATH: '/bin/sh' }
    expect(setUp({ 'apt-get': apt }, { env })).toEqual(nothing)
  })

  it('refuses a named browser that does not exist, though another is installed', () => {
    const env = { CHROME_PATH: '/no/such/chrome' }
    const { status, calls, stderr } = setUp({ 'apt-get': apt, chromium: '' }, { env })
    expect([status, calls]).toEqual([1, []])
    expect(stderr).toContain('CHROME_PATH is /no/such/chrome, which does not exist')
  })

  it('installs both on a machine that has neither', () => {
    expect(setUp({ 'apt-get': apt })).toMatchObject({
      status: 0,
      calls: ['apt-get update', install('chromium'), install('firefox-esr')],
      stderr: '',
    })
  })

  it('installs only the missing one, through sudo for an ordinary user', () => {
    expect(setUp({ 'apt-get': apt, sudo, chromium: '' }, { user: 1000 })).toMatchObject({
      status: 0,
      calls: ['sudo apt-get update', `sudo ${install('firefox-esr')}`],
    })
  })

  it('leaves Firefox out on request', () => {
    expect(setUp({ 'apt-get': apt }, { args: ['--chromium-only'] })).toMatchObject({
      status: 0,
      calls: ['apt-get update', install('chromium')],
    })
  })

  it.each([
    ['there is no apt', {}, 0],
    ['apt lacks the package', { 'apt-get': aptWith('firefox-esr') }, 0],
    ['there is no sudo', { 'apt-get': apt }, 1000],
  ])('fails, and says what to install, when %s', (_, programs, user) => {
    const { status, stderr } = setUp(programs, { user })
    expect(status).toBe(1)
    expect(stderr).toContain('Chromium or Chrome was not found. Install it, or set CHROME_PATH')
  })

  it('goes on without Firefox, with a notice, except in CI', () => {
    expect(setUp({ chromium: '' })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Firefox was not found.*its tests are skipped/),
    })
    expect(setUp({ chromium: '' }, { env: { CI: 'true' } }).status).toBe(1)
  })
})
