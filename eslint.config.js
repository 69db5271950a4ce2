import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import jest from 'eslint-plugin-jest';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { vaultLayers } from './scripts/vault-layers.js';

const tests = ['**/test/**', 'packages/testing/**'];
const actionsToolkit = ['@actions/core', '@actions/github'];
const network = ['node:http', 'node:https', 'node:net', '@octokit/*'];

/** Imports run one way: source under `folder` may import only the `allowed` workspaces, and by name. */
function layer(folder, allowed, forbidden = []) {
  const patterns = [
    {
      group: ['@label-vault/*', ...allowed.map((name) => `!@label-vault/${name}`)],
      message: `${folder} may import only: ${allowed.join(', ') || 'no other workspace'}.`,
    },
    {
      regex: '^(\\.\\./)+((packages|actions)/)?[a-z-]+/src/',
      message: 'Import another workspace by its package name.',
    },
    ...forbidden.map((name) => ({ group: [name], message: `${name} does not belong in ${folder}.` })),
  ];
  return { files: [`${folder}/src/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist/', 'packages/player/public/*.js'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['**/*.ts'],
    ignores: tests,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/test/**/*.ts', 'packages/testing/**/*.ts'],
    extends: [typescript.configs.recommended, jest.configs['flat/recommended']],
    rules: {
      'jest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*'] }],
      'jest/no-standalone-expect': 'off',
    },
  },
  {
    files: ['packages/player/test/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['packages/vault/src/**'],
    plugins: { layout: { rules: { 'vault-layers': vaultLayers } } },
    rules: { 'layout/vault-layers': 'error' },
  },
  {
    files: ['packages/vault/src/**'],
    ignores: [
      'packages/vault/src/stored-files/deletion/gate.ts',
      'packages/vault/src/adapters/github/releases.ts',
    ],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['removeFile', 'removeRelease', 'deleteRelease', 'deleteReleaseAsset'].map((property) => ({
          property,
          message: 'Every deletion on GitHub goes through stored-files/deletion/gate.ts.',
        })),
      ],
    },
  },
  // A package with no line of its own below may import no other.
  { ...layer('packages/*', []), ignores: tests },
  layer('packages/media', [], [...actionsToolkit, ...network]),
  layer('packages/manifest', ['media'], [...actionsToolkit, ...network]),
  layer('packages/protocol', ['manifest'], [...actionsToolkit, ...network]),
  layer('packages/player', [], ['node:*']),
  layer('packages/vault', ['manifest', 'media', 'protocol'], actionsToolkit),
  layer('packages/cli', ['manifest', 'vault'], actionsToolkit),
  layer('packages/platform', ['protocol'], actionsToolkit),
  layer('packages/action-runtime', ['manifest', 'vault']),
  layer('actions/*', ['manifest', 'vault', 'action-runtime']),
);
