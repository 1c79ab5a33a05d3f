import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const SOURCE = ['{shared,main,preload,ui,renderer,companion,relay,cli}/**/*.{ts,tsx}'];

// Every runtime has these, and none of them reaches a clock, a disk or a socket.
const PORTABLE = new Set([
  'AbortController',
  'AbortSignal',
  'crypto',
  'CryptoKey',
  'queueMicrotask',
  'structuredClone',
  'TextDecoder',
  'TextEncoder',
  'URL',
  'URLSearchParams',
]);
const HOST_GLOBALS = Object.keys({ ...globals.node, ...globals.browser, globalThis: false }).filter(
  (name) => !PORTABLE.has(name),
);
const NODE_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals.browser));
const NETWORK_GLOBALS = [
  'EventSource',
  'fetch',
  'RTCPeerConnection',
  'WebSocket',
  'WebTransport',
  'XMLHttpRequest',
];

const PACKED = [
  { selector: 'SpreadElement > :matches(ObjectExpression, ArrayExpression)', message: 'List them in place.' },
  { selector: 'JSXSpreadAttribute > ObjectExpression', message: 'Write each attribute out.' },
  {
    selector: 'UnaryExpression[operator="void"] > :matches(AssignmentExpression, LogicalExpression)',
    message: 'Write it as a statement.',
  },
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"] > ArrayExpression:not(:has(> SpreadElement))',
    message: 'Declare each one by itself.',
  },
];

const PASSED_IN = 'shared/ runs everywhere: time, storage and sockets are passed in.';
const BRIDGE_ONLY = 'The renderer reaches the outside only through window.steward.';

export default defineConfig(
  globalIgnores(['out/', 'dist/', '.cache/', 'test-results/']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: SOURCE,
    extends: [tseslint.configs.recommended],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      // Playwright reads a test's fixtures from its first parameter, even when there are none.
      'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }],
    },
  },
  {
    files: SOURCE,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      'no-restricted-syntax': ['error', ...PACKED],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false, allowNumber: true },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['shared/**'],
    rules: {
      'no-restricted-globals': ['error', ...HOST_GLOBALS.map((name) => ({ name, message: PASSED_IN }))],
      'no-restricted-properties': ['error', { object: 'Date', property: 'now', message: PASSED_IN }],
      'no-restricted-syntax': [
        'error',
        ...PACKED,
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: PASSED_IN },
        { selector: 'CallExpression[callee.name="Date"]', message: PASSED_IN },
      ],
    },
  },
  {
    files: ['{ui,renderer}/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: [...NETWORK_GLOBALS, ...NODE_GLOBALS].map((name) => ({ name, message: BRIDGE_ONLY })),
          checkGlobalObject: true,
        },
      ],
      'no-restricted-properties': ['error', { property: 'sendBeacon', message: BRIDGE_ONLY }],
    },
  },

  {
    files: ['{ui,renderer,companion}/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
    rules: {
      'no-restricted-syntax': [
        'error',
        ...PACKED,
        {
          selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]',
          message: 'Names and notes come from other people, and are never markup.',
        },
      ],
    },
  },
);
