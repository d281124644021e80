export { effects } from './effects.js'
export { latest } from './latest.js'

export type {
  Effect,
  EffectContext,
  EffectHandlers,
  EffectsHandle,
  EffectsOptions,
} from './types.js'
