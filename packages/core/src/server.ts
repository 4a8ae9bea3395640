/**
 * Middleware for Express and Connect, which enforces the rules that the interface shows.
 *
 * @example
 * import { authorize, authorizeEndpoints } from '@vcan/core/server'
 *
 * app.use('/api', authorizeEndpoints(acl, { base: '/api', open: ['POST /login'] }))
 * app.put('/api/posts/:id', authorize(acl, 'edit', (req) => posts.find(req.params.id)), updatePost)
 *
 * @module
 */
export { authorize } from './server/authorize'
export { authorizeEndpoints, type AuthorizeEndpointsOptions } from './server/authorize-endpoints'
export type { AuthorizeOptions } from './server/middleware'
