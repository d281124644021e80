import { useControllable, type UseControllableOptions } from 'everycase/react'
import type { Dispatch, SetStateAction } from 'react'
import { expectTypeOf, it } from 'vitest'

type Size = 'small' | 'large'
type Props = { value?: Size; defaultValue?: Size; onChange?: (value: Size) => void }

it('leaves out undefined where either prop is sure to be there', () => {
  return function Field({ value, defaultValue, onChange }: Props, sure: Size) {
    expectTypeOf(useControllable({ value: sure })[0]).toEqualTypeOf<Size>()
    expectTypeOf(useControllable({ value: sure, defaultValue, onChange })[0]).toEqualTypeOf<Size>()
    expectTypeOf(useControllable({ value, defaultValue: sure })[0]).toEqualTypeOf<Size>()
    expectTypeOf(
      useControllable({ value, defaultValue: 'small', onChange })[0],
    ).toEqualTypeOf<Size>()
  }
})

it('includes undefined where neither is', () => {
  return function Field(props: Props) {
    const { value, defaultValue, onChange } = props
    expectTypeOf(useControllable(props)[0]).toEqualTypeOf<Size | undefined>()
    expectTypeOf(useControllable({ value })[0]).toEqualTypeOf<Size | undefined>()
    expectTypeOf(useControllable({ value, defaultValue, onChange })[0]).toEqualTypeOf<
      Size | undefined
    >()
    expectTypeOf(useControllable<Size>({})[0]).toEqualTypeOf<Size | undefined>()
    expectTypeOf(useControllable({})[0]).toBeUnknown()
  }
})

it('keeps undefined where it is one of the values', () => {
  return function Field(
    value: Size | undefined,
    onChange: Dispatch<SetStateAction<Size | undefined>>,
  ) {
    const [size, setSize] = useControllable({ value, onChange })
    expectTypeOf(size).toEqualTypeOf<Size | undefined>()
    setSize('large')
  }
})

it('widens a literal default as useState does, and keeps null', () => {
  return function Field(value: string | null | undefined) {
    expectTypeOf(useControllable({ defaultValue: 0 })[0]).toEqualTypeOf<number>()
    expectTypeOf(useControllable({ defaultValue: false })[0]).toEqualTypeOf<boolean>()
    expectTypeOf(useControllable({ value, defaultValue: null })[0]).toEqualTypeOf<string | null>()
  }
})

it('types onChange and updaters with no annotation', () => {
  return function Field({ value }: Props) {
    const [, setSure] = useControllable({
      defaultValue: 0,
      onChange: (count) => expectTypeOf(count).toEqualTypeOf<number>(),
    })
    expectTypeOf(setSure).toEqualTypeOf<Dispatch<SetStateAction<number>>>()

    const [, setUnsure] = useControllable({
      value,
      onChange: (size) => expectTypeOf(size).toEqualTypeOf<Size>(),
    })
    setUnsure((previous) => {
      expectTypeOf(previous).toEqualTypeOf<Size | undefined>()
      return 'small'
    })
  }
})

it('takes the setter of useState as onChange', () => {
  return function Field(value: Size, onChange: Dispatch<SetStateAction<Size>>) {
    expectTypeOf(useControllable({ value, onChange })[0]).toEqualTypeOf<Size>()
  }
})

it('works inside a generic component', () => {
  return function Select<T>(props: UseControllableOptions<T>, first: T): [T | undefined, T, T[]] {
    const [maybe, choose] = useControllable(props)
    choose(first)
    const [sure] = useControllable({ ...props, defaultValue: first })
    const [many] = useControllable<T[]>({ defaultValue: [] })
    return [maybe, sure, many]
  }
})

it('refuses a value of another type', () => {
  return function Field(props: Props) {
    const [, setSize] = useControllable(props)
    // @ts-expect-error: not a size
    setSize('medium')
    // @ts-expect-error: onChange could not take it
    setSize(undefined)
    // @ts-expect-error: the updater may get undefined
    setSize((previous: Size) => previous)
    // @ts-expect-error: the default is no size
    useControllable<Size>({ defaultValue: 1 })
    // @ts-expect-error: onChange cannot take a number
    useControllable({ defaultValue: 1, onChange: (text: string) => text })
  }
})
