import type { Access } from '@vcan/vue'
import type Vue from 'vue'

// The package does not declare this option.
declare module 'vue/types/options' {
  interface ComponentOptions<V extends Vue> {
    access?: Access
  }
}
