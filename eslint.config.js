import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', 'tests/**', 'projects/*/testing/**'];

/**
 * Imports point one way, toward core: an entry may import only the given packages, and reaches
 * another entry only by its public name.
 * @param {string} folder
 * @param {string[]} allowed
 */
function entry(folder, allowed) {
  const patterns = [
    {
      regex: `^(?!\\.|(${allowed.join('|')})$)`,
      message: `This entry may import only: ${allowed.join(', ') || 'its own files'}.`,
    },
    { regex: '^\\..*/(src|testing)(/|$)', message: 'Import another entry by its public name.' },
  ];
  return {
    files: [`projects/cast-lib/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['.angular/', 'coverage/', 'dist/', 'out-tsc/'] },
  {
    files: ['**/*.{js,mjs,cjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      typescript.configs.recommended,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  entry('core', []),
  entry('codecs', ['cast-lib/core']),
  entry('json-schema', ['cast-lib/core']),
  entry('forms', ['cast-lib/core', '@angular/forms']),
  entry('src', ['cast-lib/core', '@angular/core', '@angular/common/http', 'rxjs']),
);
