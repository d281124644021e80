// @vitest-environment jsdom
// Runs the hooks in components that the real React Compiler has compiled.
import { fireEvent, screen } from '@testing-library/react'
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { useState } from 'react'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { describeInBothModes } from '../support/rendering.js'
import type * as fixture from './fixtures/steppers.js'

function loadSteppers(filter: RegExp) {
  const bundler = ['--import', 'tsx', 'test/react/controllable/fixtures/bundleCompiled.ts']
  const output = execFileSync(
    process.execPath,
    [...bundler, './src/react/index.ts', filter.source],
    { encoding: 'utf8' },
  )
  const { code, compiled } = JSON.parse(output)
  const module = { exports: {} as typeof fixture }
  new Function('module', 'require', code)(module, createRequire(resolve('package.json')))
  return { steppers: module.exports, compiled }
}

describe.each([
  { what: 'an app', filter: /steppers\.tsx$/, files: ['steppers.tsx'] },
  {
    what: 'an app and the hooks themselves',
    filter: /controllable[\\/].*\.tsx?$/,
    files: ['steppers.tsx', 'useControllable.ts', 'useControllableReducer.ts', 'useController.ts'],
  },
])('with $what compiled', ({ filter, files }) => {
  let loaded: ReturnType<typeof loadSteppers>
  beforeAll(() => void (loaded = loadSteppers(filter)), 120_000)

  it('the compiler has added its cache wherever there is something to remember', () => {
    expect(loaded.compiled).toEqual(files)
  })

  const press = () => fireEvent.click(screen.getByRole('button'))
  const count = () => screen.getByRole('button').textContent

  for (const name of [
    'WithControllable',
    'WithUseControllableReducer',
    'WithUseControllable',
  ] as const) {
    describeInBothModes(name, ({ render }) => {
      it('keeps its own state, and uses the latest props', () => {
        const Stepper = loaded.steppers[name]
        const view = render(<Stepper step={1} />)
        press()
        view.rerender(<Stepper step={100} />)
        press()
        expect(count()).toBe('101')
      })

      it('follows its parent', () => {
        const Stepper = loaded.steppers[name]
        function Parent() {
          const [count, setCount] = useState(1)
          return <Stepper step={1} count={count} onCountChange={(next) => setCount(next * 10)} />
        }
        render(<Parent />)
        press()
        press()
        expect(count()).toBe('210')
      })

      it('reports an ignored change again, though no prop has changed', () => {
        const Stepper = loaded.steppers[name]
        const onCountChange = vi.fn()
        render(<Stepper step={1} count={5} onCountChange={onCountChange} />)
        press()
        press()
        expect([onCountChange.mock.calls.map(([next]) => next), count()]).toEqual([[6, 6], '5'])
      })
    })
  }
})
