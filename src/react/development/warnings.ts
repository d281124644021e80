import { defaultPropOf } from '../controllable/propNames.js'
import { hasSameContent } from './hasSameContent.js'

const warnedByInstance = new WeakMap<object, Set<string>>()

function warnOnce(instance: object, name = 'A controllable component', message: string): void {
  const warned = warnedByInstance.get(instance) ?? new Set()
  if (warned.has(message)) return
  warnedByInstance.set(instance, warned.add(message))
  console.warn(`${name}: ${message}`)
}

export function warnOfPropChanges(
  instance: object,
  name: string | undefined,
  before: object,
  after: object,
  keys: readonly string[],
): void {
  for (const key of keys) {
    const message = describeChange(before, after, key)
    if (message) warnOnce(instance, name, message)
  }
}

function describeChange(before: object, after: object, key: string): string | undefined {
  const defaultProp = defaultPropOf(key)
  const wasControlled = Reflect.get(before, key) !== undefined
  const isControlled = Reflect.get(after, key) !== undefined

  if (wasControlled) {
    if (isControlled) return undefined
    return `\`${key}\` changed from controlled to uncontrolled. Keep passing \`${key}\` (null stands for "no value"), or use \`${defaultProp}\` from the start.`
  }
  if (isControlled) {
    return `\`${key}\` changed from uncontrolled to controlled. Pass \`${key}\` from the first render, or use \`${defaultProp}\`.`
  }
  if (hasSameContent(Reflect.get(before, defaultProp), Reflect.get(after, defaultProp))) {
    return undefined
  }
  return `\`${defaultProp}\` changed after the first render, and is ignored. Pass \`${key}\` to control it, or give the component a new \`key\` to reset it.`
}

export function warnOfMissingHandler(
  instance: object,
  name: string | undefined,
  props: object,
  key: string,
  handlerProp: string,
): void {
  if (Reflect.get(props, key) === undefined || Reflect.get(props, handlerProp)) return
  warnOnce(
    instance,
    name,
    `\`${key}\` is controlled and has no \`${handlerProp}\`, so it cannot change. Add \`${handlerProp}\`, or use \`${defaultPropOf(key)}\`.`,
  )
}
