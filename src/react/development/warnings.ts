import { defaultPropOf } from '../controllable/propNames.js'
import type { PropNames, Values } from '../controllable/types.js'
import { hasSameContent } from './hasSameContent.js'

/** The component that a warning is about, as of one render. */
export interface Subject {
  options: { name?: string | undefined; propNames?: PropNames<string> | undefined }
  props: object
  keys: readonly string[]
  handlerPropOf: (key: string) => string
}

const warnedByInstance = new WeakMap<object, Set<string>>()

export function warnOfPropChanges(instance: object, before: Subject, after: Subject): void {
  for (const key of after.keys) {
    const message = describeChange(before, after, key)
    if (message) warnOnce(instance, after, message)
  }
}

export function warnOfMissingHandlers(
  instance: object,
  subject: Subject,
  proposed: Values,
  previous: Values,
): void {
  const { props, keys, handlerPropOf } = subject
  for (const key of keys) {
    if (Object.is(proposed[key], previous[key])) continue
    if (Reflect.get(props, key) === undefined || Reflect.get(props, handlerPropOf(key))) continue
    const { prop, defaultProp, handler } = quoteProps(subject, key)
    warnOnce(
      instance,
      subject,
      `${prop} is controlled and has no ${handler}, so it cannot change. Add ${handler}, or use ${defaultProp}.`,
    )
  }
}

function describeChange(before: Subject, after: Subject, key: string): string | undefined {
  const { prop, defaultProp } = quoteProps(after, key)
  const wasControlled = Reflect.get(before.props, key) !== undefined
  const isControlled = Reflect.get(after.props, key) !== undefined

  if (wasControlled) {
    if (isControlled) return undefined
    return `${prop} changed from controlled to uncontrolled. Keep passing ${prop} (null stands for "no value"), or use ${defaultProp} from the start.`
  }
  if (isControlled) {
    return `${prop} changed from uncontrolled to controlled. Pass ${prop} from the first render, or use ${defaultProp}.`
  }
  if (
    hasSameContent(
      Reflect.get(before.props, defaultPropOf(key)),
      Reflect.get(after.props, defaultPropOf(key)),
    )
  ) {
    return undefined
  }
  return `${defaultProp} changed after the first render, and is ignored. Pass ${prop} to control it, or give the component a new \`key\` to reset it.`
}

/** The three props of `key`, in backticks, under the names that the component's users know. */
function quoteProps(
  { options, handlerPropOf }: Subject,
  key: string,
): { prop: string; defaultProp: string; handler: string } {
  const quote = (prop: string): string => `\`${options.propNames?.[prop] ?? prop}\``
  return {
    prop: quote(key),
    defaultProp: quote(defaultPropOf(key)),
    handler: quote(handlerPropOf(key)),
  }
}

function warnOnce(instance: object, { options }: Subject, message: string): void {
  const warned = warnedByInstance.get(instance) ?? new Set()
  if (warned.has(message)) return
  warnedByInstance.set(instance, warned.add(message))
  console.warn(`${options.name ?? 'A controllable component'}: ${message}`)
}
