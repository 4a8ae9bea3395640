import { describe, expect, it } from 'vitest'
import { flush, fromMatrix, isVue2, Vue } from '../support/vue.js'
import { mountRefused } from './gate.js'

const library = isVue2 ? 'element-ui' : 'element-plus'

// The matrix has Element Plus for the newest Vue only.
describe.skipIf(Vue.version.startsWith('3.3.'))(library, () => {
  async function mountElement(template) {
    const Element = fromMatrix(library)
    const components = Object.values(Element).filter((value) => value?.name?.startsWith?.('El'))
    const mounted = mountRefused(
      { template, components: Object.fromEntries(components.map((one) => [one.name, one])) },
      { state: { rows: [{ a: 'a1', b: 'b1', c: 'c1' }], on: false } },
    )
    await flush()
    return mounted
  }

  /** Of three items, the second is guarded. */
  async function expectSecondToFollow(template, selector, all = ['A', 'B', 'C']) {
    const { grant, refuse } = await mountElement(template)
    const texts = () => [...document.querySelectorAll(selector)].map((el) => el.textContent.trim())
    for (const change of [flush, grant, refuse, grant]) {
      await change()
      await expect.poll(texts).toEqual(change === grant ? all : [all[0], all[2]])
    }
  }

  it('leaves out a refused tab pane', () =>
    expectSecondToFollow(
      `<el-tabs>
        <el-tab-pane label="A" name="a" />
        <el-tab-pane label="B" name="b" v-can:edit>secret</el-tab-pane>
        <el-tab-pane label="C" name="c" />
      </el-tabs>`,
      '.el-tabs__item',
    ))

  // Vue 2 reuses unkeyed siblings under v-if too, and Element UI's columns need keys for that reason.
  const key = (name) => (isVue2 ? `key="${name}"` : '')
  const table = `<el-table :data="state.rows">
    <el-table-column ${key('a')} label="A" prop="a" />
    <el-table-column ${key('b')} label="B" v-can:edit><template #default="{ row }">{{ row.b }}</template></el-table-column>
    <el-table-column ${key('c')} label="C" prop="c" />
  </el-table>`

  it("leaves out a refused column's header", () => expectSecondToFollow(table, 'th .cell'))
  it("leaves out a refused column's cells", () => expectSecondToFollow(table, 'td .cell', ['a1', 'b1', 'c1']))

  it('leaves out a refused dropdown item', () =>
    expectSecondToFollow(
      `<el-dropdown>
        <span>Menu</span>
        <template #dropdown>
          <el-dropdown-menu>
            <el-dropdown-item>A</el-dropdown-item>
            <el-dropdown-item v-can:edit>B</el-dropdown-item>
            <el-dropdown-item>C</el-dropdown-item>
          </el-dropdown-menu>
        </template>
      </el-dropdown>`,
      '.el-dropdown-menu__item',
    ))

  it('disables a button', async () => {
    const { find, grant } = await mountElement('<el-button v-can:explain.disable>Save</el-button>')
    const look = (button) => [button.disabled, button.classList.contains('is-disabled'), button.title]
    expect(look(find('button'))).toEqual([true, true, 'Locked'])
    await grant()
    expect(look(find('button'))).toEqual([false, false, ''])
  })

  it('disables a switch', async () => {
    const { find, vm, grant } = await mountElement('<el-switch v-model="state.on" v-can:edit.disable />')
    find('.el-switch').click()
    expect(vm.state.on).toBe(false)
    expect(find('.el-switch.is-disabled')).not.toBeNull()
    await grant()
    find('.el-switch').click()
    expect(vm.state.on).toBe(true)
    await flush()
  })
})
