import { library } from '../../scripts/library.ts'

export default library({
  index: 'src/index.ts',
  '2.6': 'src/2.6.ts',
  'v-access': 'src/v-access.ts',
  '2.6/v-access': 'src/2.6/v-access.ts',
  routes: 'src/routes.ts',
  pinia: 'src/pinia.ts',
  devtools: 'src/devtools.ts',
  testing: 'src/testing.ts',
  '2.6/testing': 'src/2.6/testing.ts',
})
