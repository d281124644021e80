import { expectTypeOf, it } from 'vitest'
import { CheckboxGroup } from '../../../examples/pagination/components/CheckboxGroup.tsx'
import { List } from '../../../examples/pagination/components/List.tsx'
import { Pagination } from '../../../examples/pagination/components/Pagination.tsx'
import { RadioGroup } from '../../../examples/pagination/components/RadioGroup.tsx'
import { Select } from '../../../examples/pagination/components/Select.tsx'

type User = { id: number; name: string }
declare const users: User[]
const sizes = ['small', 'large'] as const

it('infers the item of a List, which needs an id', () => {
  void (
    <List
      label="Users"
      items={users}
      renderItem={(user) => {
        expectTypeOf(user).toEqualTypeOf<User>()
        return user.name
      }}
    />
  )
  // @ts-expect-error: the items have no id
  void (<List label="Users" items={[{ name: 'Ada' }]} renderItem={() => null} />)
})

it('infers the option of a Select', () => {
  void (
    <Select
      label="User"
      options={users}
      getLabel={(user) => user.name}
      onChange={(user) => expectTypeOf(user).toEqualTypeOf<User>()}
    />
  )
})

it('infers the option of a RadioGroup', () => {
  void (
    <RadioGroup
      label="Size"
      options={sizes}
      getLabel={String}
      defaultValue="small"
      onChange={(size) => expectTypeOf(size).toEqualTypeOf<'small' | 'large'>()}
    />
  )
})

it('infers the options of a CheckboxGroup', () => {
  void (
    <CheckboxGroup
      label="Users"
      options={users}
      getLabel={(user) => user.name}
      defaultValue={[]}
      onChange={(chosen) => expectTypeOf(chosen).toEqualTypeOf<readonly User[]>()}
    />
  )
})

it('does not let a value widen the options', () => {
  // @ts-expect-error: not one of the options
  void (<Select label="Size" options={sizes} getLabel={String} value="huge" />)
  // @ts-expect-error: not one of the options
  void (<RadioGroup label="Size" options={sizes} getLabel={String} defaultValue="huge" />)
  // @ts-expect-error: not one of the options
  void (<CheckboxGroup label="Size" options={sizes} getLabel={String} value={['huge']} />)
})

it('types the handlers of a Pagination', () => {
  void (
    <Pagination
      total={1}
      onPageChange={(page, { action, state }) => {
        expectTypeOf(page).toEqualTypeOf<number>()
        expectTypeOf(action.type).toEqualTypeOf<'go_to' | 'resize'>()
        expectTypeOf(state.pageSize).toEqualTypeOf<number>()
      }}
    />
  )
})
