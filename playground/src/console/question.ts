import type { Right, Role, User } from '../../shared/model'

export type Question = [ability: string] | [method: string, path: string]

/** An endpoint is asked about as a request that fits it. */
export function questionOf({ list, name }: Right): Question {
  if (list === 'abilities') return [name]
  const [method, pattern] = name.split(' ') as [string, string]
  return [method.toLowerCase(), pattern.replace(/:\w+/g, '1')]
}

/** A user with this role and nothing else, who stands for it in a question. */
export function holderOf(role: Role): User {
  return { id: role.name, about: '', roles: [role], abilities: [], endpoints: [], menu: [] }
}
