import type { Order } from '../../shared/model'

export const sampleOrders = (): Order[] => [
  { type: 'Order', id: 1001, item: 'Watering can', total: 24, cost: 11, shipped: true },
  { type: 'Order', id: 1002, item: 'Pruning shears', total: 32, cost: 17, shipped: false },
  { type: 'Order', id: 1003, item: 'Seed trays', total: 15, cost: 6, shipped: false },
  { type: 'Order', id: 1004, item: 'Wheelbarrow', total: 119, cost: 74, shipped: false },
  { type: 'Order', id: 1005, item: 'Garden twine', total: 5, cost: 2, shipped: true },
]
