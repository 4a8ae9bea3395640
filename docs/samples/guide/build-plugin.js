import vue from '@vitejs/plugin-vue'

// #region vite
import vcan from '@vcan/unplugin/vite'

export default { plugins: [vcan(), vue()] }
// #endregion vite
