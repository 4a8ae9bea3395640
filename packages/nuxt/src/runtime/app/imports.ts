// Auto-imports point here, since under pnpm an app cannot resolve `@vcan/vue` itself.
export { returnPath, useAccess, useCan } from '@vcan/vue'
