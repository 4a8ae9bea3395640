const VERBS = ['edit', 'publish', 'delete']

const table = (guard) => `<template>
  <div>
    <p>{{ count }}</p>
    <table>
      <tbody>
        <tr v-for="post in posts" :key="post.id">
          <td>{{ post.title }}</td>
          <td>
            ${VERBS.map((verb) => `<button ${guard(verb)} @click="act(post)">${verb}</button>`).join('\n')}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>`

const condition = 'post.ownerId === user.id'

export const bareTable = table(() => `v-if="${condition}"`)

export const guardedTable = table((verb) => `v-can:${verb}="post"`)

/** The least that any run-time directive costs: Vue makes its bindings, and nothing is done with them. */
export const emptyDirectiveTable = table((verb) => `v-if="${condition}" v-empty:${verb}="post"`)

export const list = `<template>
  <ul><Item v-for="id in 2000" :key="id" :id="id" :count="count" /></ul>
</template>`

export const item = '<template><li><b>{{ id }}</b> <i>{{ count }}</i></li></template>'
