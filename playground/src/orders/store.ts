import { defineStore } from 'pinia'
import type { Order } from '../../shared/model'
import { http } from '../access'

export const useOrders = defineStore('orders', {
  state: (): { all: Order[] } => ({ all: [] }),
  actions: {
    async load(): Promise<void> {
      this.all = this.$can('get', '/orders') ? (await http.get<Order[]>('/orders')).data : []
    },
    async ship(order: Order): Promise<void> {
      await http.post(`/orders/${order.id}/ship`)
      await this.load()
    },
    async remove(order: Order): Promise<void> {
      await http.delete(`/orders/${order.id}`)
      await this.load()
    },
    async restore(): Promise<void> {
      await http.post('/orders/restore')
      await this.load()
    },
  },
  can: { remove: 'delete' },
})
