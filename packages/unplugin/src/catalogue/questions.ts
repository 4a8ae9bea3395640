// Reads the written forms of a question as the Vue plugin does, as far as literals allow.
import type { Kind } from '../directive-names'
import type { Lookup, Written } from './lookup'
import { DYNAMIC, named, namesIn, optionsOf, type Value } from './value'

/** A directive, or a key of route meta. */
export interface Form {
  arg?: Value
  value?: Value
  modifiers?: string[]
  /** Whether a lower-case subject may be a member of a component. */
  scoped?: boolean
}

const words = (text: string): string[] => text.trim().split(/\s+/)
const isEndpoint = (subject: string): boolean => /^(\/|https?:\/\/)/.test(subject)
const asksMany = (modifiers: string[]): boolean => modifiers.includes('some') || modifiers.includes('every')

function checkPair(lookup: Lookup, verb: Written, subject: Value, scoped: boolean): void {
  if (subject.kind === 'global' || (subject.kind === 'name' && subject.text === 'GLOBAL_RULE'))
    lookup.checkAbility(verb)
  else if (subject.kind !== 'name') lookup.checkVerb(verb)
  else if (!isEndpoint(subject.text)) {
    const text = `${subject.text}.${verb.text}`
    if (scoped && /^[a-z][\w$]*$/.test(subject.text) && !lookup.permission(text)) lookup.checkVerb(verb)
    else lookup.checkPermission({ text, at: verb.at })
  }
}

/** A verb and its subject, or an ability alone. */
function checkQuestion(lookup: Lookup, verb: Value | undefined, subject?: Value, scoped = false): void {
  const subjects = optionsOf(subject ?? { kind: 'global' })
  // Two choices may hang on one condition, so that only some of their pairs are ever asked.
  const unsure = verb?.kind === 'choice' && subjects.length > 1
  for (const each of verb ? optionsOf(verb) : []) {
    if (each.kind === 'name')
      for (const about of unsure ? [DYNAMIC] : subjects) checkPair(lookup, each, about, scoped)
  }
}

function checkSubjects(lookup: Lookup, verb: Value | undefined, subjects: Value = DYNAMIC): void {
  for (const each of subjects.kind === 'list' ? subjects.items : [DYNAMIC]) checkQuestion(lookup, verb, each)
}

export function checkNames(lookup: Lookup, value: Value | undefined, asRoles = false): void {
  for (const name of namesIn(value)) (asRoles ? lookup.checkRole : lookup.checkAbility)(name)
}

/** `$can` or one of its methods. */
export function checkCall(lookup: Lookup, method: string | undefined, [first, second]: Value[]): void {
  if (method !== 'some' && method !== 'every') checkQuestion(lookup, first, second)
  else if (second) checkSubjects(lookup, first, second)
  else checkNames(lookup, first)
}

function checkCan(lookup: Lookup, { arg, value, modifiers = [], scoped }: Form): void {
  const many = asksMany(modifiers)
  const global = modifiers.includes('global')
  if (value?.kind === 'list') {
    const [first, second] = value.items
    if (arg) {
      if (global) checkQuestion(lookup, arg)
      else if (many) checkSubjects(lookup, arg, first?.kind === 'list' ? first : value)
      else checkQuestion(lookup, arg, first ?? DYNAMIC)
    } else if (!many) checkQuestion(lookup, first, global ? undefined : second)
    else if (global || !second || second.kind === 'name' || second.kind === 'spread')
      checkNames(lookup, value)
    else checkSubjects(lookup, first, second)
  } else if (arg) checkQuestion(lookup, arg, global ? undefined : value, scoped)
  else if (value?.kind === 'name') {
    const [verb, subject, ...rest] = words(value.text).map((word) => named(word, value.at))
    if (!rest.length) checkQuestion(lookup, verb, subject, scoped)
  }
}

/** Whether a value of `v-role` is a verb and a subject. The rules decide that at run time; here the catalogue does. */
function hasSubject(lookup: Lookup, { value, modifiers = [], scoped }: Form): boolean {
  if (value?.kind === 'name') {
    const [verb = '', subject, third] = words(value.text)
    if (!subject || third || lookup.isRole(value.text)) return false
    const mayBeMember = !!scoped && /^[a-z]/.test(subject)
    if (!lookup.catalogue.permissions) return true
    return lookup.isSubject(subject) || (mayBeMember && lookup.isVerb(verb))
  }
  const [first, second] = value?.kind === 'list' ? value.items : []
  if (first?.kind !== 'name' || !second || second.kind === 'spread' || lookup.isRole(first.text)) return false
  if (second.kind !== 'name') return !lookup.catalogue.permissions || lookup.isVerb(first.text)
  if (asksMany(modifiers) || lookup.isRole(second.text)) return false
  return !!lookup.permission(`${second.text}.${first.text}`)
}

export function checkForm(lookup: Lookup, kind: Kind, form: Form): void {
  const { arg, value } = form
  if (value?.kind === 'choice' && arg?.kind !== 'choice') {
    for (const option of value.options) checkForm(lookup, kind, { ...form, value: option })
  } else if (kind === 'access') {
    if (!arg || arg.kind === 'name') checkNames(lookup, value, arg?.text === 'role')
  } else if (kind === 'can' || (arg ? value : hasSubject(lookup, form))) checkCan(lookup, form)
  else checkNames(lookup, arg ?? value, true)
}

/** The props of `VAccess`. With `open`, more may come from an object. */
export function checkProps(lookup: Lookup, props: ReadonlyMap<string, Value>, open: boolean): void {
  checkQuestion(lookup, props.get('can'), props.get('subject') ?? (open ? DYNAMIC : undefined))
  checkNames(lookup, props.get('ability'))
  checkNames(lookup, props.get('role'), true)
}
