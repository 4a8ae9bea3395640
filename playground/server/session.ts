import { randomUUID } from 'node:crypto'
import { type Request, Router } from 'express'
import type { Account, User } from '../shared/model'
import { users } from './data/users'

const COOKIE = 'vcan_playground'
const sessions = new Map<string, User>()

const tokenOf = (req: Request): string => req.headers.cookie?.match(`(?:^|; )${COOKIE}=([^;]*)`)?.[1] ?? ''

/** Sets `req.user`, and answers the requests that a guest may send. */
export const session: Router = Router()

session.use((req, _res, next) => {
  req.user = sessions.get(tokenOf(req))
  next()
})

session.get('/accounts', (_req, res) => {
  res.json(users.map(({ id, about }): Account => ({ id, about })))
})

// A guest is an answer, not an error.
session.get('/session', (req, res) => {
  res.json(req.user ?? null)
})

// The sample accounts have no passwords. A real back end checks one here.
session.post('/session', (req, res) => {
  const user = users.find(({ id }) => id === req.body?.account)
  if (!user) return res.status(400).json({ reason: 'There is no such account.' })
  const token = randomUUID()
  sessions.delete(tokenOf(req))
  sessions.set(token, user)
  res.cookie(COOKIE, token, { httpOnly: true, sameSite: 'strict' }).json(user)
})

session.delete('/session', (req, res) => {
  sessions.delete(tokenOf(req))
  res.clearCookie(COOKIE).sendStatus(204)
})
