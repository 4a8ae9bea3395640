import { library } from '../../scripts/library.ts'

export default library(
  { vite: 'src/vite.ts', webpack: 'src/webpack.ts' },
  { platform: 'node', fixedExtension: false },
)
