<script setup lang="ts">
import { explain } from '@vcan/vue'
import { computed, ref, watch } from 'vue'
import type { Directory, Right, Role } from '../../shared/model'
import { access, http } from '../access'
import MenuPreview from '../console/MenuPreview.vue'
import { holderOf, questionOf } from '../console/question'
import RightsGrid from '../console/RightsGrid.vue'

const directory = ref<Directory>()
const account = ref('viewer')
const asked = ref<{ column: string; right: Right }>()

const previewed = computed(() => directory.value?.users.find(({ id }) => id === account.value))

const explanation = computed<string>(() => {
  if (!asked.value) return 'Press a question mark in the grid.'
  const { column, right } = asked.value
  const role = directory.value?.roles.find(({ name }) => name === column)
  const who = role ? `The role ${role.name}` : `The account ${account.value}`
  return `${who}\n${explain(access.acl, role ? holderOf(role) : previewed.value, ...questionOf(right))}`
})

async function load(): Promise<void> {
  directory.value = access.can('get', '/directory')
    ? (await http.get<Directory>('/directory')).data
    : undefined
}
watch(() => access.user, load, { immediate: true })

async function change(role: Role, right: Right, granted: boolean): Promise<void> {
  await http.patch(`/roles/${role.name}`, { right: right.name, granted })
  // The role may be the user's own. The watcher then loads the grid again.
  await access.refresh()
}
</script>

<template>
  <h1>Access console</h1>
  <p class="lead">A change is saved at once, and the server enforces it from the next request.</p>
  <p v-can:get.not="'/directory'">You may not list roles and accounts.</p>
  <div v-if="directory && previewed" class="console">
    <section class="card grid" aria-label="Roles">
      <RightsGrid
        :rights="directory.rights"
        :roles="directory.roles"
        :previewed="previewed"
        @change="change"
        @ask="(column, right) => (asked = { column, right })"
      />
    </section>
    <section class="card preview">
      <h2>Preview an account</h2>
      <el-select v-model="account" aria-label="Previewed account">
        <el-option v-for="{ id } in directory.users" :key="id" :value="id" />
      </el-select>
      <MenuPreview :user="previewed" />
    </section>
    <section class="card why" :class="{ asked }">
      <h2>Explain</h2>
      <pre role="status"><code>{{ explanation }}</code></pre>
    </section>
  </div>
</template>

<style scoped>
.console {
  display: grid;
  gap: 1rem;
}
.card {
  margin: 0;
}
.grid {
  padding: 0;
  overflow-x: auto;
}
.el-select {
  margin-block: 0.5rem;
}
pre {
  margin: 0.5rem 0 0;
}
@media (width > 72rem) {
  .console {
    grid-template: auto 1fr / minmax(0, 1fr) 24rem;
    align-items: start;
  }
  .grid {
    grid-row: span 2;
  }
  .why {
    position: sticky;
    top: 1rem;
  }
}
@media (width <= 72rem) {
  /* Keeps the answer in view while the grid scrolls. */
  .why.asked {
    position: sticky;
    bottom: 0;
    z-index: 3;
    max-height: 40dvh;
    overflow-y: auto;
  }
}
</style>
