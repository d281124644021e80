// @vitest-environment jsdom
import { controllable, useControllable, useControllableReducer } from 'everycase/react'
import { describe, expect, it, vi } from 'vitest'
import { takeWarnings } from '../support/environment.js'
import { click, describeInBothModes } from '../support/rendering.js'

interface DialogProps {
  isOpen?: boolean
  defaultOpen?: boolean
  onOpenChange?: (isOpen: boolean) => void
}

const cases = { toggle: ({ value }: { value: boolean }) => ({ value: !value }) }
const options = {
  name: 'Dialog',
  propNames: { value: 'isOpen', defaultValue: 'defaultOpen', onValueChange: 'onOpenChange' },
}
const useDefined = controllable<{ value: boolean }, { type: 'toggle' }>(
  cases,
  { value: false },
  options,
)
const toControlProps = (props: DialogProps) => ({
  value: props.isOpen,
  defaultValue: props.defaultOpen,
  onValueChange: props.onOpenChange,
})

const toggleHooks = {
  useControllable(props: DialogProps) {
    const [, setOpen] = useControllable({
      value: props.isOpen,
      defaultValue: props.defaultOpen,
      onChange: props.onOpenChange,
      name: 'Dialog',
      propNames: { value: 'isOpen', defaultValue: 'defaultOpen', onChange: 'onOpenChange' },
    })
    return () => setOpen((was) => !was)
  },
  useControllableReducer(props: DialogProps) {
    const [, dispatch] = useControllableReducer<{ value: boolean }, { type: 'toggle' }>(
      cases,
      { value: false },
      toControlProps(props),
      options,
    )
    return () => dispatch({ type: 'toggle' })
  },
  controllable: function useToggle(props: DialogProps) {
    const [, dispatch] = useDefined(toControlProps(props))
    return () => dispatch({ type: 'toggle' })
  },
}

describe.each(Object.entries(toggleHooks))('%s', (_, useToggle) => {
  const Dialog = (props: DialogProps) => <button onClick={useToggle(props)}>Toggle</button>

  describeInBothModes('propNames', ({ render }) => {
    it('name the handler that is missing', () => {
      render(<Dialog isOpen />)
      click('Toggle')
      expect(takeWarnings()).toEqual([
        'Dialog: `isOpen` is controlled and has no `onOpenChange`, so it cannot change. Add `onOpenChange`, or use `defaultOpen`.',
      ])
    })

    it('name the props in a switch of mode', () => {
      const view = render(<Dialog />)
      view.rerender(<Dialog isOpen />)
      view.rerender(<Dialog />)
      expect(takeWarnings()).toEqual([
        'Dialog: `isOpen` changed from uncontrolled to controlled. Pass `isOpen` from the first render, or use `defaultOpen`.',
        'Dialog: `isOpen` changed from controlled to uncontrolled. Keep passing `isOpen` (null stands for "no value"), or use `defaultOpen` from the start.',
      ])
    })

    it('name a default that changed', () => {
      render(<Dialog defaultOpen />).rerender(<Dialog defaultOpen={false} />)
      expect(takeWarnings()).toEqual([
        'Dialog: `defaultOpen` changed after the first render, and is ignored. Pass `isOpen` to control it, or give the component a new `key` to reset it.',
      ])
    })

    it('do not change which props the hook reads', () => {
      const onOpenChange = vi.fn()
      render(<Dialog isOpen onOpenChange={onOpenChange} />)
      click('Toggle')
      expect([onOpenChange.mock.lastCall?.[0], takeWarnings()]).toEqual([false, []])
    })
  })
})

describeInBothModes('propNames', ({ render }) => {
  it('leave the usual name to a prop that they do not list', () => {
    function Toggle() {
      const [, dispatch] = useControllableReducer<{ value: boolean }, { type: 'toggle' }>(
        cases,
        { value: false },
        { value: true },
        { name: 'Toggle', propNames: { onValueChange: 'onChange' } },
      )
      return <button onClick={() => dispatch({ type: 'toggle' })}>Toggle</button>
    }
    render(<Toggle />)
    click('Toggle')
    expect(takeWarnings()).toEqual([
      'Toggle: `value` is controlled and has no `onChange`, so it cannot change. Add `onChange`, or use `defaultValue`.',
    ])
  })
})
