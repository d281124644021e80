// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react'
import { Suspense, useEffect, useLayoutEffect, useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { describe, expect, it, vi } from 'vitest'
import { reactMajor, takeWarnings } from '../support/environment.js'
import {
  Activity,
  click,
  createGate,
  describeInBothModes,
  outsideReact,
  Show,
  shown,
  startTransition,
  typeAt,
} from '../support/rendering.js'
import { valueHooks, type SetValue, type ValueProps } from '../support/valueHooks.js'

const addOne = (count: number) => count + 1

describe.each(valueHooks)('$hook', ({ useValue }) => {
  interface StepperProps extends ValueProps<number> {
    children?: (count: number, setCount: SetValue<number>) => ReactNode
  }

  /** The setter of the stepper that rendered last, for updates that no button makes. */
  let setLatest: SetValue<number>

  function Stepper({ children, ...props }: StepperProps) {
    const [count, setCount] = useValue(props)
    setLatest = setCount
    return (
      <>
        <Show label="Count" value={count} />
        <button onClick={() => setCount(addOne)}>Add</button>
        <button onClick={() => [addOne, addOne].forEach(setCount)}>Add twice</button>
        <button onClick={() => startTransition(() => setCount((was) => was + 10))}>Leap</button>
        {children?.(count, setCount)}
      </>
    )
  }

  /** Controls a stepper, and answers each change with `answer`. */
  function Parent({
    answer = (count) => count,
    onChange,
    ...props
  }: StepperProps & { answer?: (count: number) => number }) {
    const [count, setCount] = useState(0)
    function handleChange(next: number) {
      onChange?.(next)
      setCount(answer(next))
    }
    return <Stepper {...props} value={count} onChange={handleChange} />
  }

  function recordChanges() {
    const changes: number[] = []
    return { changes, onChange: (count: number) => void changes.push(count) }
  }

  const bothOwners = [
    ['uncontrolled', (props: StepperProps) => <Stepper defaultValue={0} {...props} />],
    ['controlled', (props: StepperProps) => <Parent {...props} />],
  ] as const

  describeInBothModes('what shows', ({ render, serve }) => {
    it('is the default, and then its own updates, when there is no prop', () => {
      render(<Stepper value={undefined} defaultValue={3} />)
      expect(shown('Count')).toBe('3')
      click('Add')
      expect(shown('Count')).toBe('4')
    })

    it.each([null, 0, '', false, NaN])(
      'is a prop of %s, over the default and any update',
      (value) => {
        const rendered = new Set<unknown>()
        function Field() {
          const [current, setValue] = useValue<unknown>({
            value,
            defaultValue: 'default',
            onChange() {},
          })
          rendered.add(current)
          return <button onClick={() => setValue('other')}>Change</button>
        }
        render(<Field />)
        click('Change')
        expect([...rendered]).toEqual([value])
      },
    )

    it('is a new prop from the very render that gets it', () => {
      const children = vi.fn((_count: number) => null)
      const view = render(<Stepper value={1}>{children}</Stepper>)
      children.mockClear()
      view.rerender(<Stepper value={2}>{children}</Stepper>)
      expect(new Set(children.mock.calls.map(([count]) => count))).toEqual(new Set([2]))
    })

    it('is what the parent makes of a change', () => {
      render(<Parent answer={(count) => count * 10} />)
      click('Add')
      click('Add')
      expect(shown('Count')).toBe('110')
    })

    it('is separate for each instance', () => {
      render(
        <>
          <Stepper defaultValue={0} />
          <Stepper defaultValue={0} />
        </>,
      )
      fireEvent.click(screen.getAllByRole('button', { name: 'Add' })[0]!)
      expect(screen.getAllByRole('status').map((output) => output.textContent)).toEqual(['1', '0'])
    })

    it("matches the server's markup", () => {
      serve(<Stepper defaultValue={3} />)()
      click('Add')
      expect(shown('Count')).toBe('4')
    })

    it.each([false, true])(
      'keeps the caret in a bound input (controlled: %s)',
      async (isControlled) => {
        function Editor() {
          const [outer, onChange] = useState('ac')
          const [text, setText] = useValue(
            isControlled ? { value: outer, onChange } : { defaultValue: 'ac' },
          )
          return (
            <input
              aria-label="Text"
              value={text}
              onChange={(event) => setText(event.target.value)}
            />
          )
        }
        render(<Editor />)
        const input = await typeAt(1, 'Text', 'b')
        expect([input.value, input.selectionStart]).toEqual(['abc', 2])
      },
    )
  })

  describe.each(bothOwners)('%s', (owner, Counter) => {
    describeInBothModes('the handler', ({ render }) => {
      it('is called once per change, before the setter returns', () => {
        const { changes, onChange } = recordChanges()
        render(<Counter onChange={onChange} />)
        act(() => {
          setLatest(5)
          expect(changes).toEqual([5])
        })
        expect([changes, shown('Count')]).toEqual([[5], '5'])
      })

      it('is called only for what Object.is takes as a change', () => {
        const { changes, onChange } = recordChanges()
        render(<Counter onChange={onChange} />)
        for (const count of [0, -0, NaN, NaN]) act(() => setLatest(count))
        expect(changes).toEqual([-0, NaN])
      })

      it('hears each of several updates in one event, which add up', () => {
        const { changes, onChange } = recordChanges()
        render(<Counter onChange={onChange} />)
        click('Add twice')
        expect([changes, shown('Count')]).toEqual([[1, 2], '2'])
      })

      it('hears of a change and of its reversal in one event', () => {
        const { changes, onChange } = recordChanges()
        render(<Counter onChange={onChange} />)
        act(() => [1, 0].forEach(setLatest))
        expect([changes, shown('Count')]).toEqual([[1, 0], '0'])
      })

      it('hears updates that are made outside an event', async () => {
        const { changes, onChange } = recordChanges()
        render(<Counter onChange={onChange} />)
        await outsideReact(() => [addOne, addOne].forEach(setLatest))
        await screen.findByText('2')
        expect(changes).toEqual([1, 2])
      })

      it('is called even if the same event unmounts the component', () => {
        const { changes, onChange } = recordChanges()
        function Dialog() {
          const [isOpen, setOpen] = useState(true)
          return (
            <div onClick={() => setOpen(false)}>{isOpen && <Counter onChange={onChange} />}</div>
          )
        }
        render(<Dialog />)
        click('Add')
        expect([changes, shown('Count')]).toEqual([[1], undefined])
      })

      it('may itself unmount the component, outside an event too', async () => {
        const onChange = vi.fn(() => view.unmount())
        const view = render(
          <Stepper
            {...(owner === 'controlled' ? { value: 0 } : { defaultValue: 0 })}
            onChange={onChange}
          />,
        )
        await outsideReact(() => setLatest(1))
        expect([onChange.mock.calls, shown('Count')]).toEqual([[[1]], undefined])
      })

      it('is the latest one, while the setter stays the same', () => {
        const [stale, fresh] = [recordChanges(), recordChanges()]
        const view = render(<Counter onChange={stale.onChange} />)
        const firstSetter = setLatest
        click('Add')
        view.rerender(<Counter onChange={fresh.onChange} />)
        act(() => firstSetter(addOne))
        expect([stale.changes, fresh.changes]).toEqual([[1], [2]])
        expect(setLatest).toBe(firstSetter)
      })

      it("hears of an update from a child's first layout effect", () => {
        const { changes, onChange } = recordChanges()
        function Child({ setCount }: { setCount: SetValue<number> }) {
          useLayoutEffect(() => setCount(7), [setCount])
          return null
        }
        render(
          <Counter onChange={onChange}>{(_, setCount) => <Child setCount={setCount} />}</Counter>,
        )
        expect([new Set(changes), shown('Count')]).toEqual([new Set([7]), '7'])
      })
    })
  })

  describeInBothModes('the handler', ({ render }) => {
    it('is not called on mount, for a new prop or on unmount', () => {
      const onChange = vi.fn()
      const view = render(<Stepper value={1} defaultValue={2} onChange={onChange} />)
      view.rerender(<Stepper value={3} defaultValue={2} onChange={onChange} />)
      view.unmount()
      expect(onChange).not.toHaveBeenCalled()
    })

    it("is not called when a child's first layout effect sets the value of the prop", () => {
      const onChange = vi.fn()
      function Child() {
        useLayoutEffect(() => setLatest(5), [])
        return null
      }
      render(
        <Stepper value={5} defaultValue={0} onChange={onChange}>
          {() => <Child />}
        </Stepper>,
      )
      expect(onChange).not.toHaveBeenCalled()
    })

    it('may make a further update', () => {
      const changes: number[] = []
      function skipOdd(count: number) {
        changes.push(count)
        if (count % 2) setLatest(addOne)
      }
      render(<Stepper defaultValue={0} onChange={skipOdd} />)
      click('Add')
      expect([changes, shown('Count')]).toEqual([[1, 2], '2'])
    })

    it('hears changes in order when an effect corrects an update made outside an event', async () => {
      const { changes, onChange } = recordChanges()
      function Limit({ count, setCount }: { count: number; setCount: SetValue<number> }) {
        useLayoutEffect(() => void (count > 5 && setCount(5)))
        return null
      }
      render(
        <Stepper defaultValue={0} onChange={onChange}>
          {(count, setCount) => <Limit count={count} setCount={setCount} />}
        </Stepper>,
      )
      await outsideReact(async () => {
        setLatest(9)
        await screen.findByText('5')
      })
      expect(changes).toEqual([9, 5])
    })

    it('may throw to the caller without losing the update', () => {
      const onChange = vi.fn().mockImplementationOnce(() => {
        throw new Error('refused')
      })
      render(<Stepper defaultValue={0} onChange={onChange} />)
      act(() => void expect(() => setLatest(1)).toThrow('refused'))
      click('Add')
      expect([onChange.mock.calls, shown('Count')]).toEqual([[[1], [2]], '2'])
    })

    // React 17 has no effect that runs before those of the children.
    it.skipIf(reactMajor < 18)("is already the latest in a child's layout effect", () => {
      const [stale, fresh] = [recordChanges(), recordChanges()]
      function Child() {
        useLayoutEffect(() => setLatest(() => 9), [])
        return null
      }
      const view = render(<Stepper value={1} onChange={stale.onChange} />)
      view.rerender(
        <Stepper value={2} onChange={fresh.onChange}>
          {() => <Child />}
        </Stepper>,
      )
      expect([stale.changes, fresh.changes]).toEqual([[], [9]])
    })

    it.skipIf(!Activity)('is the latest while the component is hidden', async () => {
      const [stale, fresh] = [recordChanges(), recordChanges()]
      const view = render(
        <Activity mode="visible">
          <Stepper value={1} onChange={stale.onChange} />
        </Activity>,
      )
      await act(async () =>
        view.rerender(
          <Activity mode="hidden">
            <Stepper value={5} onChange={fresh.onChange} />
          </Activity>,
        ),
      )
      await act(async () => setLatest(addOne))
      expect([stale.changes, fresh.changes]).toEqual([[], [6]])
    })
  })

  describeInBothModes('a change that the parent ignores', ({ render }) => {
    it('is reported again when the user retries', () => {
      const { changes, onChange } = recordChanges()
      render(<Stepper value={0} onChange={onChange} />)
      click('Add')
      click('Add')
      expect([changes, shown('Count')]).toEqual([[1, 1], '0'])
    })

    it('counts until the next commit, and no longer', () => {
      const { changes, onChange } = recordChanges()
      render(<Stepper value={0} onChange={onChange} />)
      click('Add twice')
      act(() => {
        flushSync(() => setLatest(addOne))
        setLatest(addOne)
      })
      expect(changes).toEqual([1, 2, 1, 1])
    })

    it('does not make an effect on the value try again without end', () => {
      const { changes, onChange } = recordChanges()
      function Insist({ count, setCount }: { count: number; setCount: SetValue<number> }) {
        useEffect(() => setCount(count + 1), [count, setCount])
        return null
      }
      render(
        <Stepper value={0} onChange={onChange}>
          {(count, setCount) => <Insist count={count} setCount={setCount} />}
        </Stepper>,
      )
      expect(changes).toEqual([1])
    })
  })

  describeInBothModes('a switch of mode', ({ render }) => {
    it('follows a new prop, and calls no handler', () => {
      const { changes, onChange } = recordChanges()
      const view = render(<Stepper defaultValue={0} onChange={onChange} />)
      click('Add')
      view.rerender(<Stepper value={7} defaultValue={0} onChange={onChange} />)
      expect([changes, shown('Count')]).toEqual([[1], '7'])
      click('Add')
      expect([changes, shown('Count')]).toEqual([[1, 8], '7'])
      expect(takeWarnings()).toHaveLength(1)
    })

    it('keeps the last value shown when the prop goes away, and carries on from it', () => {
      const view = render(<Stepper value={3} defaultValue={0} />)
      view.rerender(<Stepper value={7} defaultValue={0} />)
      view.rerender(<Stepper defaultValue={0} />)
      expect(shown('Count')).toBe('7')
      click('Add')
      expect(shown('Count')).toBe('8')
      expect(takeWarnings()).toHaveLength(1)
    })

    it('does not revive an ignored change, even one from the same event', () => {
      function Releasing() {
        const [value, setValue] = useState<number | undefined>(3)
        return <Stepper value={value} onChange={() => setValue(undefined)} />
      }
      render(<Releasing />)
      click('Add')
      expect(shown('Count')).toBe('3')
      expect(takeWarnings()).toHaveLength(1)
    })
  })

  describe.skipIf(reactMajor < 18)('with transitions', () => {
    describeInBothModes('a suspended update', ({ render }) => {
      /** From a count of 10 on, the stepper's content suspends until the gate opens. */
      function renderSlow(Counter: (props: StepperProps) => ReactNode, props: StepperProps = {}) {
        const gate = createGate()
        const { changes, onChange } = recordChanges()
        const app = (props: StepperProps) => (
          <Suspense fallback="loading">
            <Counter onChange={onChange} {...props}>
              {(count) => count >= 10 && <gate.Wait />}
            </Counter>
          </Suspense>
        )
        const view = render(app(props))
        return {
          changes,
          finish: () => act(gate.open),
          update: (props: StepperProps) => act(async () => view.rerender(app(props))),
        }
      }
      const press = (name: string) => act(async () => click(name))

      it.each(bothOwners)(
        'is reported at once, and shows when it is ready (%s)',
        async (_, Counter) => {
          const { changes, finish } = renderSlow(Counter)
          await press('Leap')
          expect([changes, shown('Count')]).toEqual([[10], '0'])
          await finish()
          expect([changes, shown('Count')]).toEqual([[10], '10'])
        },
      )

      it('survives an unrelated commit', async () => {
        const { changes, finish, update } = renderSlow(Stepper, { defaultValue: 0 })
        await press('Leap')
        await update({ defaultValue: 0 })
        await press('Leap')
        await finish()
        expect([changes, shown('Count')]).toEqual([[10, 20], '20'])
      })

      it('stays out of sight when an urgent one overtakes it, and neither is lost', async () => {
        const { changes, finish } = renderSlow(Stepper, { defaultValue: 0 })
        await press('Leap')
        await press('Add')
        await press('Add')
        expect(shown('Count')).toBe('2')
        await finish()
        expect([changes, shown('Count')]).toEqual([[10, 11, 12], '12'])
      })

      it('gives way to a later value', async () => {
        const { changes, finish } = renderSlow(Stepper, { defaultValue: 0 })
        await press('Leap')
        await act(async () => setLatest(0))
        await finish()
        expect([changes, shown('Count')]).toEqual([[10, 0], '0'])
      })

      it('looks ignored after a commit, while the parent has yet to answer', async () => {
        const { changes, finish, update } = renderSlow(Parent)
        await press('Leap')
        await update({})
        await press('Leap')
        await finish()
        expect([changes, shown('Count')]).toEqual([[10, 10], '10'])
      })

      /** A click also starts a transition that suspends, whatever the count. */
      function renderStalling(props: StepperProps) {
        const gate = createGate()
        function Stalling(props: StepperProps) {
          const [waits, setWaits] = useState(false)
          return (
            <div onClick={() => startTransition(() => setWaits(true))}>
              <Stepper {...props} />
              {waits && <gate.Wait />}
            </div>
          )
        }
        const slow = renderSlow(Stalling, props)
        async function finish() {
          await slow.finish()
          await act(gate.open)
        }
        return { ...slow, finish }
      }

      it('does not disturb the last value shown when a prop comes and goes', async () => {
        const { finish, update } = renderStalling({ defaultValue: 0 })
        await press('Leap')
        await act(async () => setLatest(addOne))
        await update({ defaultValue: 0, value: 5 })
        await update({ defaultValue: 0 })
        await update({ defaultValue: 0 })
        expect(shown('Count')).toBe('5')
        await finish()
        expect(shown('Count')).toBe('5')
        expect(takeWarnings()).toHaveLength(2)
      })

      it('that the parent ignored is not revived when the prop goes away', async () => {
        const { changes, finish, update } = renderStalling({ value: 3 })
        await press('Leap')
        await update({})
        await finish()
        expect([changes, shown('Count')]).toEqual([[13], '3'])
        expect(takeWarnings()).toHaveLength(1)
      })

      it('of the props leaves no trace until it commits', async () => {
        const gate = createGate()
        const [current, future] = [recordChanges(), recordChanges()]
        const app = (props: StepperProps) => (
          <Suspense fallback="loading">
            <Stepper {...props} />
          </Suspense>
        )
        const view = render(app({ defaultValue: 0, onChange: current.onChange }))
        await act(async () =>
          startTransition(() =>
            view.rerender(
              app({ value: 50, onChange: future.onChange, children: () => <gate.Wait /> }),
            ),
          ),
        )
        await press('Add')
        expect([current.changes, future.changes, shown('Count')]).toEqual([[1], [], '1'])
        expect(takeWarnings()).toEqual([])
      })
    })
  })
})
