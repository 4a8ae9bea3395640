export type Role = 'author' | 'editor' | 'admin'

export interface User {
  id: number
  name: string
  role: Role
  /** Abilities of the user's own, beside those of the role. */
  permissions?: string[]
}

/** A guest is no user at all, so rules get `null`. */
export type Visitor = User | null

export const sampleUsers: Readonly<Record<Role, User>> = {
  author: { id: 1, name: 'Sample author', role: 'author', permissions: ['post:create', 'stats:read'] },
  editor: { id: 2, name: 'Sample editor', role: 'editor' },
  admin: { id: 3, name: 'Sample admin', role: 'admin' },
}
