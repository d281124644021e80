// @vitest-environment jsdom
import { controllable, useControllable, type ControlProps } from 'everycase/react'
import { describe, expect, it, vi } from 'vitest'
import { cases, initialState, type Action, type State } from '../support/counter.js'
import { takeWarnings } from '../support/environment.js'
import { click, describeInBothModes, Show, shown } from '../support/rendering.js'
import { valueHooks, type ValueProps } from '../support/valueHooks.js'

function cycleOf(name: string) {
  const node = { name, children: [] as unknown[] }
  node.children.push({ parent: node })
  return node
}

class Point {
  constructor(public x: number) {}
}

/** Each makes a default with the given content, as an inline expression would at every render. */
const defaults: [string, (content: number) => unknown][] = [
  ['a number', (content) => content],
  ['an object', (content) => ({ range: { from: content }, nothing: null, notANumber: NaN })],
  ['an array', (content) => [[content]]],
  ['an array by length', (content) => Array.from({ length: content })],
  ['an object by its keys', (content) => ({ [`key${content}`]: undefined })],
  ['a date', (content) => ({ from: new Date(content), to: new Date(NaN) })],
  ['a bigint', (content) => ({ total: BigInt(content) })],
  ['a cycle', (content) => cycleOf(String(content))],
  ['an element', (content) => ({ icon: <b onClick={() => {}}>{content}</b> })],
  ['an element by its type', (content) => (content === 1 ? <b /> : <i />)],
  ['an element by its key', (content) => <b key={content} />],
  ['an object with a function', (content) => ({ content, format: () => content })],
  ['a Map', (content) => new Map([['key', { content }]])],
  ['a Set', (content) => new Set([content])],
  ['a pattern', (content) => new RegExp(String(content))],
  ['a URL', (content) => new URL(`https://example.com/${content}`)],
  ['a class instance', (content) => new Point(content)],
  ['a container by its kind', (content) => (content === 1 ? [] : new Set())],
  ['null or an object', (content) => (content === 1 ? null : {})],
  ['an object or null', (content) => (content === 1 ? {} : null)],
]

describe.each(valueHooks)('$hook', ({ useValue, handlerProp }) => {
  function Field(props: ValueProps<unknown>) {
    const [value, setValue] = useValue(props)
    return (
      <>
        <Show label="Value" value={value} />
        <button onClick={() => setValue('changed')}>Change</button>
      </>
    )
  }

  describeInBothModes('warnings', ({ render }) => {
    function renderInTurn(...[first, ...rest]: ValueProps<unknown>[]) {
      const view = render(<Field {...first} />)
      for (const props of rest) view.rerender(<Field {...props} />)
    }

    it('tell of a switch to controlled, and how to avoid it', () => {
      renderInTurn({}, { value: null })
      expect(takeWarnings()).toEqual([
        'Field: `value` changed from uncontrolled to controlled. Pass `value` from the first render, or use `defaultValue`.',
      ])
    })

    it('tell of a switch to uncontrolled, and how to avoid it', () => {
      renderInTurn({ value: null }, {})
      expect(takeWarnings()).toEqual([
        'Field: `value` changed from controlled to uncontrolled. Keep passing `value` (null stands for "no value"), or use `defaultValue` from the start.',
      ])
    })

    it('tell of a changed default, which is ignored', () => {
      renderInTurn({ defaultValue: 'a' }, { defaultValue: 'b' })
      expect(shown('Value')).toBe('a')
      expect(takeWarnings()).toEqual([
        'Field: `defaultValue` changed after the first render, and is ignored. Pass `value` to control it, or give the component a new `key` to reset it.',
      ])
    })

    it('tell of a default that arrives late', () => {
      renderInTurn({}, { defaultValue: 'late' })
      expect(shown('Value')).toBe('undefined')
      expect(takeWarnings()).toEqual([expect.stringContaining('`defaultValue` changed')])
    })

    it('tell of a controlled value that should change but has no handler', () => {
      renderInTurn({ value: 'fixed' })
      click('Change')
      expect(takeWarnings()).toEqual([
        `Field: \`value\` is controlled and has no \`${handlerProp}\`, so it cannot change. Add \`${handlerProp}\`, or use \`defaultValue\`.`,
      ])
    })

    function makeEveryMistakeTwice() {
      const mistakes = [{ defaultValue: 1 }, { defaultValue: 2 }, { value: 3 }]
      renderInTurn(...mistakes, ...mistakes)
      click('Change')
      click('Change')
    }

    it('come once for each kind', () => {
      makeEveryMistakeTwice()
      expect(takeWarnings()).toHaveLength(4)
    })

    it('come once for each instance', () => {
      const view = render(
        <>
          <Field />
          <Field />
        </>,
      )
      view.rerender(
        <>
          <Field value={1} />
          <Field value={1} />
        </>,
      )
      expect(takeWarnings()).toHaveLength(2)
    })

    it('never come in production', () => {
      vi.stubEnv('NODE_ENV', 'production')
      makeEveryMistakeTwice()
      expect([shown('Value'), takeWarnings()]).toEqual(['3', []])
    })

    it('do not come for a value beside a default, even one that changes', () => {
      renderInTurn({ value: 1, defaultValue: 2 }, { value: null, defaultValue: 3 })
      expect(takeWarnings()).toEqual([])
    })

    it('do not come for a missing handler while nothing tries to change the value', () => {
      renderInTurn({ value: 'a' }, { value: 'changed' })
      click('Change')
      expect(takeWarnings()).toEqual([])
    })

    it('do not come for an uncontrolled value with no handler', () => {
      renderInTurn({})
      click('Change')
      expect([shown('Value'), takeWarnings()]).toEqual(['changed', []])
    })

    it.each(defaults)('compare %s in a default by content', (_, make) => {
      const Inline = ({ content }: { content: number }) => <Field defaultValue={make(content)} />
      const view = render(<Inline content={1} />)
      view.rerender(<Inline content={1} />)
      expect(takeWarnings()).toEqual([])
      view.rerender(<Inline content={2} />)
      expect(takeWarnings()).toEqual([expect.stringContaining('`defaultValue` changed')])
    })

    it('do not come for keys in another order', () => {
      renderInTurn({ defaultValue: { a: 1, b: 2 } }, { defaultValue: { b: 2, a: 1 } })
      expect(takeWarnings()).toEqual([])
    })

    it('do not throw on a default that cannot be read', () => {
      const unreadable = () =>
        new Map([
          [
            'key',
            {
              get secret() {
                throw new Error('no access')
              },
            },
          ],
        ])
      renderInTurn({ defaultValue: unreadable() }, { defaultValue: unreadable() })
      expect([shown('Value'), takeWarnings()]).toEqual(['[object Map]', []])
    })
  })
})

describeInBothModes('warnings', ({ render }) => {
  const useCounter = controllable<State, Action>(cases, initialState, { name: 'Counter' })
  function Counter(props: ControlProps<State, Action>) {
    const [, dispatch] = useCounter(props)
    return <button onClick={() => dispatch({ type: 'increment' })}>Add</button>
  }

  it('come once for each key', () => {
    render(<Counter count={1} />).rerender(<Counter text="a" />)
    expect(takeWarnings()).toEqual([
      expect.stringContaining('Counter: `count` changed from controlled to uncontrolled'),
      expect.stringContaining('Counter: `text` changed from uncontrolled to controlled'),
    ])
  })

  it('ask for a handler only for the key that should change', () => {
    render(<Counter count={1} text="a" />)
    click('Add')
    expect(takeWarnings()).toEqual([expect.stringContaining('has no `onCountChange`')])
  })

  it('have a subject when the component has no name', () => {
    function Nameless({ value }: { value?: number }) {
      useControllable({ value })
      return null
    }
    render(<Nameless />).rerender(<Nameless value={1} />)
    expect(takeWarnings()).toEqual([expect.stringMatching(/^A controllable component: `value`/)])
  })
})
