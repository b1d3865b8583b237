import javascript from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { noCircles } from './scripts/lint/no-circles.mjs'

const TESTS = ['**/*.test.*', 'e2e/**', 'lib/testing/**']

/** Each folder of `lib` may import only those before it, and never React, Next or `app`. */
const LAYERS = [
  'interest',
  'format',
  'chart',
  'input',
  'statements',
  'rates',
  'calculator',
  'reconcile',
  'topics',
  'check',
  'export',
  'view',
]

const layerRules = LAYERS.map((layer, index) => {
  const barred = [...LAYERS.slice(index + 1), 'app', 'testing']
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})/`,
      message: `lib/${layer} may import only: ${LAYERS.slice(0, index + 1).join(', ')}.`,
    },
    { regex: '^(@/|react|next)', message: 'lib is plain TypeScript, with relative imports.' },
  ]
  return {
    files: [`lib/${layer}/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  }
})

export default defineConfig(
  { ignores: ['.next', 'next-env.d.ts', 'test-results'] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { local: { rules: { 'no-circles': noCircles } } },
    rules: { eqeqeq: 'error', 'local/no-circles': 'error' },
  },
  { files: ['app/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    files: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'Await it, or the test passes whatever the property finds.',
        },
      ],
    },
  },
  layerRules,
  {
    files: ['lib/interest/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'Intl', 'URL', 'URLSearchParams', 'process', 'window'],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'NewExpression[callee.name="Date"][arguments.length=0], MemberExpression[object.name="Date"][property.name="now"]',
          message: 'The mathematics has no clock.',
        },
      ],
    },
  },
)
