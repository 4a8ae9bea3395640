/**
 * Rules as JSON, with conditions and fields, in the format of CASL.
 *
 * @example
 * import { jsonRules } from '@vcan/core/json-rules'
 *
 * // [{ action: 'edit', subject: 'Post', conditions: { ownerId: 7 } }]
 * acl.use(jsonRules((user) => user.rules))
 *
 * @module
 */
export { permittedFields } from './json-rules/permitted-fields'
export type { JsonRule } from './json-rules/rule'
export { jsonRules } from './json-rules/source'
