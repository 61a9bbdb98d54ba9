import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import { layering } from './scripts/layering.js'

export default defineConfig(
  { ignores: ['out', 'release', 'test-results', 'electron.vite.config.*.mjs', 'src/core/kernels/binary.js'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  {
    files: ['src/**/*.{ts,vue}', '{scripts,bench}/**/*.ts'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.node.json', 'tsconfig.web.json', 'src/core/kernels/assembly/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
        extraFileExtensions: ['.vue'],
      },
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: {
      parser: vue.configs['flat/base'][1].languageOptions.parser,
      parserOptions: { parser: ts.parser },
      globals: globals.browser,
    },
    rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { rules: { eqeqeq: 'error' } },
  layering,
  prettier,
)
