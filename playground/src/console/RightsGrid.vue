<script setup lang="ts">
import { QuestionFilled } from '@element-plus/icons-vue'
import { computed } from 'vue'
import type { Right, Role, User } from '../../shared/model'
import { access } from '../access'
import { holderOf, questionOf } from './question'

const props = defineProps<{ rights: Right[]; roles: Role[]; previewed: User }>()
defineEmits<{ change: [role: Role, right: Right, granted: boolean]; ask: [column: string, right: Right] }>()

const groups = computed(() => new Set(props.rights.map(({ group }) => group)))
const has = (user: User, right: Right): boolean => access.acl.can(user, ...questionOf(right))
</script>

<template>
  <table>
    <tbody v-for="group in groups" :key="group">
      <tr class="group">
        <th scope="rowgroup">{{ group }}</th>
        <th v-for="{ name } in roles" :key="name" scope="col">{{ name }}</th>
        <th scope="col" class="preview">Preview</th>
      </tr>
      <tr v-for="right in rights.filter((each) => each.group === group)" :key="right.name">
        <th scope="row">
          {{ right.title }} <code>{{ right.name }}</code>
        </th>
        <td v-for="role in roles" :key="role.name">
          <div>
            <el-checkbox
              v-can:edit.disable="role"
              :model-value="has(holderOf(role), right)"
              :aria-label="`${role.name}: ${right.name}`"
              @change="$emit('change', role, right, $event === true)"
            />
            <el-button
              link
              :icon="QuestionFilled"
              :aria-label="`Explain ${role.name}: ${right.name}`"
              @click="$emit('ask', role.name, right)"
            />
          </div>
        </td>
        <td class="preview">
          <div>
            <span :class="has(previewed, right) ? 'yes' : 'no'">{{
              has(previewed, right) ? 'Yes' : 'No'
            }}</span>
            <el-button
              link
              :icon="QuestionFilled"
              :aria-label="`Explain preview: ${right.name}`"
              @click="$emit('ask', 'preview', right)"
            />
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 0.875rem;
}
th,
td {
  padding: 0 0.6rem;
  border-bottom: 1px solid var(--line);
  font-weight: 400;
}
th:first-child {
  position: sticky;
  left: 0;
  z-index: 2;
  background: var(--surface);
  text-align: left;
}
.group th {
  padding-block: 0.4rem;
  background: var(--inset);
  font-weight: 600;
}
td div {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 0.4rem;
}
.preview {
  border-left: 1px solid var(--line);
}
td span {
  width: 1.6rem;
}
code,
.no,
.el-button {
  color: var(--muted);
}
.yes {
  color: var(--accent);
  font-weight: 600;
}
@media (width <= 48rem) {
  code {
    display: none;
  }
}
</style>
