<template>
  <form>
    <button id="button" v-can:review.disable type="button" />
    <button id="own" v-can:review.disable type="button" disabled />
    <input id="text" v-can:review.readonly />
    <input id="checkbox" v-can:review.readonly type="checkbox" />
    <a id="link" v-can:review.disable href="#" />
    <div id="box" v-can:review.readonly />
    <PlainRoot id="root" v-can:review.disable />
    <WithProp id="prop" v-can:review.disable />
    <WithProp id="fallback" v-can:review.readonly />
    <PassesAttributes id="inner" v-can:review.disable />
  </form>
</template>

<script setup>
import { h, version } from 'vue'

const attributes = (attrs) => (version.startsWith('2') ? { attrs } : attrs)

const PlainRoot = { render: () => h('span') }
const WithProp = {
  props: { disabled: Boolean },
  render() {
    return h('button', attributes({ disabled: this.disabled }))
  },
}
const PassesAttributes = {
  inheritAttrs: false,
  render() {
    return h('label', [h('input', attributes(this.$attrs))])
  },
}
</script>
