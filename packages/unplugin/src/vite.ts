/**
 * Compiles the hiding directives to `v-if`, and checks names against a catalogue.
 *
 * @example
 * import vcan from '@vcan/unplugin/vite'
 *
 * plugins: [vcan(), vue()]
 *
 * @module
 */
import { unplugin } from './plugin'

export type { Options } from './options'
export default unplugin.vite
