import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The engine's folders, lowest first. A folder may import its own rank and those below. */
const LAYERS = [
  ['text', 'errors', 'host'],
  ['patterns'],
  ['values'],
  ['editor'],
  ['script'],
  ['editing', 'functions', 'commands', 'modes'],
  ['entry'],
];

const noNode = { regex: '^node:', message: 'Only the real host and the tsvim command may use Node.' };
const noHarness = { regex: '(^|/)harness/', message: 'The engine never imports the harness.' };
const restrict = (files, patterns) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const layerRules = LAYERS.flatMap((folders, rank) => {
  const above = [...LAYERS.slice(rank + 1).flat(), 'node'];
  const upward = { regex: `^(\\.\\./)+((${above.join('|')})/|index\\.ts$)`, message: 'Imports run downwards only.' };
  return folders.map((folder) => restrict([`impl/${folder}/**/*.ts`], [upward, noNode, noHarness]));
});

export default typescript.config(
  { ignores: ['dist', '.cache', '.tap'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // Control bytes are ordinary text in Vim.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...layerRules,
  restrict(['impl/node/**/*.ts'], [noHarness]),
  restrict(
    ['harness/**/*.ts'],
    [{ regex: '/impl/(?!(index|node/host)\\.ts$)', message: 'Use the public entry, or the real host.' }],
  ),
);
