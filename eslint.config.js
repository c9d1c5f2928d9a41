import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Which top-level folders each folder may import. `scripts` and `tests` may import any. */
const MAY_IMPORT = {
  shared: [],
  ui: ['shared'],
  party: ['shared', 'ui'],
  page: ['shared', 'ui'],
  'host-ui': ['shared', 'ui', 'party'],
  extension: ['shared', 'ui', 'party', 'page', 'host-ui'],
  'page-host': ['shared', 'ui', 'party', 'page', 'host-ui'],
  'remote-web': ['shared', 'ui'],
  stories: ['shared', 'ui'],
  player: ['shared', 'ui', 'stories'],
  relay: ['shared'],
  cli: ['shared', 'relay', 'stories'],
  netlify: ['relay', 'cli'],
};
const FOLDERS = [...Object.keys(MAY_IMPORT), 'scripts', 'tests'];

const importRules = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const others = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const message = `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  return {
    files: [`${folder}/**`],
    ignores: ['**/*.{css,html,json,svg,png,webp,mp4,vtt,srt,webmanifest}'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `^(\\.\\./)+(${others.join('|')})/`, message }] },
      ],
    },
  };
});

const DOM_GLOBALS = ['window', 'document', 'location', 'navigator', 'localStorage', 'sessionStorage'];

/** Also as a property of the global object, and as a type. */
const barred = (names) => ({
  'no-restricted-globals': ['error', { globals: names, checkGlobalObject: true }],
  'no-restricted-syntax': [
    'error',
    { selector: 'TSQualifiedName[left.name="chrome"]', message: 'Only extension/ knows chrome.*.' },
  ],
});

export default ts.config(
  { ignores: ['dist', 'reports'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, chrome: 'readonly' } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'vue/no-v-html': 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text from users or pages stays text.',
        })),
      ],
    },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['**/*.{ts,vue}'],
    ignores: ['tests/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importRules,
  // The party and the page's side must run in any shell, so only the extension may use its API.
  { ignores: ['extension/**', 'tests/**', 'scripts/**'], rules: barred(['chrome']) },
  {
    files: ['shared/**/*.ts', 'party/**/*.ts', 'stories/engine/**/*.ts'],
    rules: barred(['chrome', ...DOM_GLOBALS]),
  },
);
