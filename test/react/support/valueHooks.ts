// `useControllable` and `controllable` behind one signature, so that one suite tests both.
import { controllable, useControllable } from 'everycase/react'
import { useCallback } from 'react'

export interface ValueProps<T> {
  value?: T | undefined
  defaultValue?: T | undefined
  onChange?: ((value: T) => void) | undefined
}

export type SetValue<T> = (update: T | ((previous: T) => T)) => void
type UseValue = <T>(props: ValueProps<T>) => [T, SetValue<T>]

const useField = controllable<{ value: unknown }, { type: 'set'; update: unknown }>(
  {
    set(state, { update }) {
      const value = typeof update === 'function' ? update(state.value) : update
      return Object.is(value, state.value) ? state : { value }
    },
  },
  { value: undefined },
  { name: 'Field' },
)

function useThroughReducer({ onChange, ...props }: ValueProps<unknown>) {
  // Drops the handler's second argument, which `useControllable` does not have.
  const onValueChange = onChange && ((value: unknown) => onChange(value))
  const [{ value }, dispatch] = useField({ ...props, onValueChange })
  return [value, useCallback((update: unknown) => dispatch({ type: 'set', update }), [dispatch])]
}

function useDirectly(props: ValueProps<unknown>) {
  return useControllable({ ...props, name: 'Field' })
}

export const valueHooks = [
  { hook: 'useControllable', handlerProp: 'onChange', useValue: useDirectly as UseValue },
  { hook: 'controllable', handlerProp: 'onValueChange', useValue: useThroughReducer as UseValue },
]
