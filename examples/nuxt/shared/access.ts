import { type Acl, grants } from '@vcan/core'
import type { LoadUser } from '@vcan/nuxt'

export function rules(acl: Acl) {
  acl.use(grants((user) => user?.permissions ?? []))
}

export const loadUser: LoadUser = ({ fetch }) => fetch('/api/me')
