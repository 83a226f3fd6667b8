import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'test/**', 'e2e/**', 'playwright.config.ts'];

const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const libraryOnly = {
  regex: '^(?!turbulence-lab(/|$)|\\.\\.?/)|/src/',
  message: 'A lab imports the script library and files under labs/, nothing else.',
};

export default defineConfig(
  globalIgnores(['**/*.generated.ts', '**/dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { project: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**'],
    ignores: [...TESTS, 'src/app/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'indexedDB'] },
  },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['labs/**'], ignores: TESTS, rules: restrict(libraryOnly) },
  {
    files: ['labs/*/script.ts'],
    rules: restrict(libraryOnly, {
      regex: '^\\.(?!\\./[\\w-]+/script$)',
      allowTypeImports: true,
      message: "Students keep copies of a script, so it imports only the library and other labs' scripts.",
    }),
  },
  {
    files: [...TESTS, '**/*.js', 'kernels/**'],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
);
