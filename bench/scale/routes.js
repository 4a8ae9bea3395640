import { createAccess, grants } from '@vcan/vue'
import { filterRoutes, routesFrom } from '@vcan/vue/routes'
import { leastTime, rounded } from './measure.js'

/** Flat rows, children before parents: a section, and nine pages in it, of which the user may open half. */
function workFor(size) {
  const rows = Array.from({ length: size }, (_, at) => ({
    id: at + 1,
    parent_id: at % 10 ? at - (at % 10) + 1 : 0,
    name: `Row ${at}`,
    path: `row${at}`,
    component: `pages/row${at}`,
    ability: at % 10 ? `row${at}.view` : null,
    sort: at % 7,
  })).reverse()
  const components = Object.fromEntries(rows.map(({ component }) => [`./views/${component}.vue`, () => {}]))
  const permissions = rows.filter(({ id }) => id % 2 === 0).map(({ ability }) => ability)
  const access = createAccess({ permissions }, (acl) => acl.use(grants((user) => user.permissions)))
  const routes = routesFrom(rows, { components })
  const pages = filterRoutes(routes, access).flatMap(({ children }) => children)
  if (pages.length !== size / 2) throw new Error(`${pages.length} of ${size} pages were kept`)
  return {
    routesFrom: () => routesFrom(rows, { components }),
    filterRoutes: () => filterRoutes(routes, access),
  }
}

const [small, large] = [1_000, 10_000].map(workFor)
const tenTimes = (run) => () => Array.from({ length: 10 }, run)

console.log('The time for 10,000 rows, as a multiple of that for ten times 1,000. Linear is 1.')
console.table(
  Object.keys(small).map((name) => {
    const [few, many] = [tenTimes(small[name]), large[name]].map((run) => leastTime(run, 15))
    return { name, 'ms for 10,000': rounded(many / 1e6), multiple: rounded(many / few) }
  }),
)
