import { authorizeEndpoints } from '@vcan/core/server'
import { json, Router } from 'express'
import { acl } from './acl'
import { directory } from './directory'
import { orders } from './orders'
import { session } from './session'

export const api: Router = Router()

api.use(json(), session)
// Everything below needs an endpoint that the user holds.
api.use(authorizeEndpoints(acl, { base: '/api' }))
api.use(orders, directory)
api.use((_req, res) => res.sendStatus(404))
