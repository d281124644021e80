import { expectTypeOf, it } from 'vitest'
import { Combobox } from '../../../examples/pagination/components/Combobox.tsx'

type User = { id: number; name: string }
declare const users: User[]
const sizes = ['small', 'large'] as const

it('infers the item', () => {
  void (
    <Combobox
      label="Owner"
      items={users}
      getLabel={(user) => user.name}
      selected={null}
      onSelectedChange={(user) => expectTypeOf(user).toEqualTypeOf<User | null>()}
      onInputValueChange={(_, { state }) =>
        expectTypeOf(state.selected).toEqualTypeOf<User | null>()
      }
    />
  )
})

it('does not let a selection widen the items, and hides its private keys', () => {
  // @ts-expect-error: not one of the items
  void (<Combobox label="Size" items={sizes} getLabel={String} selected="huge" />)
  // @ts-expect-error: private
  void (<Combobox label="Size" items={sizes} getLabel={String} activeKey="small" />)
})
