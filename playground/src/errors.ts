import { AccessDenied } from '@vcan/vue'
import { isAxiosError } from 'axios'
import { ElMessage } from 'element-plus'

/** Tells the user of a refusal or a failed request. Anything else is a bug, for the console. */
export function showError(error: unknown): void {
  if (error instanceof AccessDenied) ElMessage.warning(error.reason ?? 'You may not do that.')
  else if (isAxiosError<{ reason?: string }>(error))
    ElMessage.error(error.response?.data.reason ?? error.message)
  else console.error(error)
}
