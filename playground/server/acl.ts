import { Acl } from '@vcan/core'
import type { User } from '../shared/model'
import { defineRules } from '../shared/rules'

export const acl: Acl<User> = new Acl()
defineRules(acl)
