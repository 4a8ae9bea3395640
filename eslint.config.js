import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

export default ts.config(
  { ignores: ['**/dist', 'lib', '**/.nuxt', '**/.output', 'test/builds/nuxt/*/apps'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    // Tests define small components inline, for both Vues at once.
    files: ['**/test/**/*.js'],
    rules: Object.fromEntries(Object.keys(vue.rules).map((name) => [`vue/${name}`, 'off'])),
  },
  {
    // Nuxt imports names by itself, and names a page after its path.
    files: ['examples/nuxt/**', 'test/builds/nuxt/fixtures/**'],
    rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' },
  },
)
