// Run from the repository's root, so that one configuration covers web/ and tests/.
import js from '@eslint/js';
import globals from 'globals';

/** Keeps a folder of web/src from importing the layers above it. */
const layer = (folder, above) => ({
  files: [`web/src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^\\.\\./(${above.join('|')})/`, message: 'Imports run one way.' }] },
    ],
  },
});

const LAYERS = [
  'solver',
  'worker',
  'scenario',
  'state',
  'charts',
  'views',
  'controls',
  'lessons',
  'paper',
  'shell',
];

export default [
  { ignores: ['web/dist/', 'web/generated/', 'web/types/', '**/test-results/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  ...LAYERS.slice(0, -1).map((folder, index) => layer(folder, LAYERS.slice(index + 1))),
  layer('ui', LAYERS),
  layer('wording', LAYERS),
];
