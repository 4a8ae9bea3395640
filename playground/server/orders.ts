import { authorize } from '@vcan/core/server'
import { type Request, Router } from 'express'
import type { Order } from '../shared/model'
import { acl } from './acl'
import { sampleOrders } from './data/orders'

let all: Order[] = sampleOrders()

const orderOf = (req: Request): Order | undefined => all.find(({ id }) => String(id) === req.params.id)

export const orders: Router = Router()

orders.get('/orders', (req, res) => {
  // Hiding a column protects nothing: its data must not leave the server.
  res.json(acl.can(req.user, 'order.cost') ? all : all.map((order) => ({ ...order, cost: undefined })))
})

orders.post('/orders/:id/ship', authorize(acl, 'ship', orderOf), (req, res) => {
  orderOf(req)!.shipped = true
  res.sendStatus(204)
})

orders.delete('/orders/:id', authorize(acl, 'delete', orderOf), (req, res) => {
  all = all.filter((order) => order !== orderOf(req))
  res.sendStatus(204)
})

orders.post('/orders/restore', (_req, res) => {
  all = sampleOrders()
  res.sendStatus(204)
})
