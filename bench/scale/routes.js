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

const tenTimes = (run) => () => Array.from({ length: 10 }, run)

console.log('The time for a table, as a multiple of that for ten tables a tenth its size. Linear is 1.')
console.table(
  [10_000, 100_000].flatMap((size) => {
    const [small, large] = [size / 10, size].map(workFor)
    return Object.keys(small).map((name) => {
      const [few, many] = [tenTimes(small[name]), large[name]].map((run) =>
        leastTime(run, size > 10_000 ? 3 : 15),
      )
      return { name, rows: size, ms: rounded(many / 1e6), multiple: rounded(many / few) }
    })
  }),
)
