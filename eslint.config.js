import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of core may import only those before it. */
const CORE_LAYERS = [
  'messages',
  'geometry',
  'program',
  'machine',
  'path',
  'cycles',
  'dialects',
  'motion',
  'simulation',
  'dnc',
  'control',
];

const folders = (names) => `^(#core/|#|(\\.\\./)+)(${names.join('|')})/`;
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const notFrom = (...names) => ({ regex: folders(names), message: 'Imports point one way.' });
const noElectron = { regex: '^electron$', message: 'Only electron/desktop imports electron.' };

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  {
    files: ['{core,electron,renderer}/**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['{test,scripts}/**', '*.{js,ts}'].map((pattern) => [pattern, '**/*.{js,mjs,ts,tsx}']),
    extends: [typescript.configs.recommended],
    languageOptions: { globals: globals.node },
  },
  CORE_LAYERS.map((layer, index) =>
    forbid([`core/${layer}/**`], notFrom(...CORE_LAYERS.slice(index + 1), 'electron', 'renderer')),
  ),
  forbid(['renderer/**'], notFrom('electron'), noElectron),
  forbid(['electron/desktop/**'], notFrom('renderer', 'headless')),
  forbid(['electron/headless/**'], notFrom('renderer', 'desktop'), noElectron),
  forbid(['electron/station/**'], notFrom('renderer', 'desktop', 'headless'), noElectron),
);
