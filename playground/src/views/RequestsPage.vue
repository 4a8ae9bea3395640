<script setup lang="ts">
import { AccessDenied } from '@vcan/vue'
import { type AxiosRequestConfig, isAxiosError } from 'axios'
import { ref } from 'vue'
import { http } from '../access'
import AccountSwitch from '../session/AccountSwitch.vue'

const outcome = ref('')

async function send(config: AxiosRequestConfig): Promise<void> {
  outcome.value = 'Sending…'
  try {
    outcome.value = `The server answered ${(await http.post('/orders/restore', undefined, config)).status}.`
  } catch (error) {
    if (error instanceof AccessDenied) outcome.value = 'The guard refused it. Nothing was sent.'
    else if (isAxiosError(error) && error.response) outcome.value = `The server answered ${error.status}.`
    else throw error
  }
}
</script>

<template>
  <h1>Request guard</h1>
  <p class="lead">
    The browser's guard saves a round trip, and the server's protects the data. At first, only the admin holds
    this endpoint.
  </p>
  <AccountSwitch />
  <section class="card">
    <h2><code>POST /api/orders/restore</code></h2>
    <p>
      <el-space wrap>
        <el-button type="primary" @click="send({})">Send through the guard</el-button>
        <el-button @click="send({ can: false })">Send past the guard</el-button>
      </el-space>
    </p>
    <output>{{ outcome }}</output>
  </section>
</template>
