/**
 * Dynamic routes, menus and breadcrumbs, for Vue Router 3.5 and later. It imports nothing from `vue`.
 *
 * @example
 * import { routesFrom, syncRoutes } from '@vcan/vue/routes'
 *
 * const synced = syncRoutes(access, router, (user) => routesFrom(user.menus, { components }))
 * synced.menu // reactive
 *
 * @module
 */
export type { RouteConfig } from './router/route'
export { filterRoutes } from './routes/filter'
export { routesFrom, type RoutesFromOptions } from './routes/from-rows'
export { breadcrumbs, type Crumb, type MenuItem, toMenu } from './routes/menu'
export { pickRoutes } from './routes/pick'
export { type SyncedRoutes, syncRoutes } from './routes/sync'
export { syncTabs } from './routes/tabs'
