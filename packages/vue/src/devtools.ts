export { accessDevtools } from './devtools/plugin'
