// @vitest-environment jsdom
// What only `useControllable` does. The rules that it shares are in controlRules.test.tsx.
import { act } from '@testing-library/react'
import { useControllable, type UseControllableOptions } from 'everycase/react'
import { expect, it, vi } from 'vitest'
import { describeInBothModes } from '../support/rendering.js'

describeInBothModes('useControllable', ({ render }) => {
  function renderField<T>(options: UseControllableOptions<T>) {
    const onChange = vi.fn()
    const rendered: (T | undefined)[] = []
    let setLatest: ReturnType<typeof useControllable<T>>[1]
    function Field() {
      const [value, setValue] = useControllable({ ...options, onChange })
      rendered.push(value)
      setLatest = setValue
      return null
    }
    render(<Field />)
    return { onChange, rendered, setValue: setLatest! }
  }

  it('starts undefined when it has neither prop', () => {
    const { rendered } = renderField({})
    expect(new Set(rendered)).toEqual(new Set([undefined]))
  })

  it('gives onChange the value and nothing else', () => {
    const { onChange, setValue } = renderField({ defaultValue: 'a' })
    act(() => setValue('b'))
    expect(onChange.mock.calls).toEqual([['b']])
  })

  it('may be cleared to undefined, and does not fall back to its default', () => {
    const { onChange, rendered, setValue } = renderField<string | undefined>({ defaultValue: 'a' })
    act(() => setValue(undefined))
    expect([onChange.mock.calls, rendered.at(-1)]).toEqual([[[undefined]], undefined])
  })

  it('runs an updater once, so what is reported is the very value that shows', () => {
    const { onChange, rendered, setValue } = renderField<string[]>({ defaultValue: [] })
    const addTag = vi.fn((tags: string[] = []) => [...tags, 'new'])
    act(() => [addTag, addTag].forEach(setValue))
    expect(addTag).toHaveBeenCalledTimes(2)
    expect(rendered.at(-1)).toBe(onChange.mock.lastCall?.[0])
  })

  it('holds a function, given as the default or returned by an updater', () => {
    const [first, second] = [vi.fn(), vi.fn()]
    const { rendered, setValue } = renderField<() => void>({ defaultValue: first })
    act(() => setValue(() => second))
    expect([...new Set(rendered)]).toEqual([first, second])
    expect(first).not.toHaveBeenCalled()
  })

  it('does not render for a value that it has already', () => {
    const { rendered, setValue } = renderField({ defaultValue: 'a' })
    rendered.length = 0
    act(() => setValue('a'))
    expect(rendered).toEqual([])
  })

  it('passes on the error of an updater, with no change and nobody told', () => {
    const { onChange, rendered, setValue } = renderField({ defaultValue: 'a' })
    expect(() => setValue(() => JSON.parse('{'))).toThrow(SyntaxError)
    expect([onChange.mock.calls, rendered.at(-1)]).toEqual([[], 'a'])
  })
})
