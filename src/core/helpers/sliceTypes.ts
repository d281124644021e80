import type { ActionsByType, AnyAction, Narrow, TypeHint } from '../types.js'

/**
 * `Cases<S, A>` that also fit a state with more keys than `S`, since each case hands back the type
 * of state that it was given.
 */
export type CombinedCases<S, A extends AnyAction> = {
  [Type in keyof ActionsByType<A>]: WideCase<S, Narrow<ActionsByType<A>[Type], Type>>
} & Partial<TypeHint<S, A>>

/** Written inline, it would make the compiler go through every action for each case. */
type WideCase<S, Action> = <Whole extends S>(state: Whole, action: Action) => Whole

/** Maps of cases, in each of which every case returns the state that they all take. */
export type Slices<Maps> = {
  [Name in keyof Maps]: NoFunction & {
    [Type in TypesOf<Maps[Name]>]: (state: never, action: never) => StateOfSlice<Maps[Name]>
  }
}

/** Refuses a reducer function, which would pass for a map with no cases. */
type NoFunction = object & { [Symbol.hasInstance]?: never }

export type SliceStates<Maps> = { -readonly [Name in keyof Maps]: StateOfSlice<Maps[Name]> } & {}

export type SliceActions<Maps> = Extract<
  {
    [Type in keyof SlicesByType<Maps>]: SharedAction<SlicesByType<Maps>[Type], Type>
  }[keyof SlicesByType<Maps>],
  AnyAction
>

type TypesOf<Slice> = Exclude<keyof Slice, keyof TypeHint<never, never>>

type StateOfSlice<Slice> = Slice[TypesOf<Slice>] extends (
  state: infer S,
  action: never,
) => infer Result
  ? unknown extends S
    ? Result
    : S
  : never

/** Indexing once keeps many slices quick to check. Asking each slice for each type is quadratic. */
type SlicesByType<Maps> = { [Name in keyof Maps as TypesOf<Maps[Name]>]: Maps[Name] }

/** Inferring one parameter from several functions gives the intersection of their payloads. */
type SharedAction<Owners, Type> = Owners[Type & keyof Owners] extends (
  state: never,
  action: infer A,
) => unknown
  ? Narrow<A, Type>
  : never
