import { authorize } from '@vcan/core/server'
import { type Request, Router } from 'express'
import type { Directory, Role } from '../shared/model'
import { acl } from './acl'
import { rights } from './data/rights'
import { roles, users } from './data/users'

const roleOf = (req: Request): Role | undefined => roles.find(({ name }) => name === req.params.name)

export const directory: Router = Router()

directory.get('/directory', (_req, res) => {
  res.json({ rights, roles, users } satisfies Directory)
})

directory.patch('/roles/:name', authorize(acl, 'edit', roleOf), (req, res) => {
  const right = rights.find(({ name }) => name === req.body?.right)
  if (!right) return res.status(400).json({ reason: 'There is no such right.' })
  const role = roleOf(req)!
  const others = role[right.list].filter((name) => name !== right.name)
  role[right.list] = req.body.granted === true ? [...others, right.name] : others
  res.sendStatus(204)
})
