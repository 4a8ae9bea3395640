import { routesFrom } from '@vcan/vue/routes'
import type { User } from '../shared/model'

// Lazy, so a refused page's code is never fetched.
const components = import.meta.glob('./views/*.vue')

export const pagesOf = (user: User): ReturnType<typeof routesFrom> => routesFrom(user.menu, { components })
