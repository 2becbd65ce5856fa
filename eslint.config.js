import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ['dist', 'data', 'server/base/store/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{grader,server,cli,views,scripts}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // Starters and mistakes are unfinished or wrong on purpose, and an unused value is often the bug itself.
    files: [
      '{exercises,templates}/*/starter.ts',
      '{exercises,templates}/*/mistakes/**',
      'exercises/provided.d.ts',
    ],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      'no-useless-assignment': 'off',
      'require-yield': 'off',
    },
  },
  forbidImports(
    ['grader/**'],
    '^(\\.\\./)+(server|cli|views|exercises|test)/|^(express|@prisma/.*|node:https?)$',
    'The grader knows no database and no HTTP.',
  ),
  forbidImports(
    ['server/**'],
    '^(\\.\\./)+(cli/|test/|exercises/[^/]+/)',
    'The server may import only the grader.',
  ),
  forbidImports(
    ['cli/**'],
    '^(\\.\\./)+(views|exercises|test)/',
    'Commands import the grader and the server.',
  ),
  {
    files: ['views/**'],
    languageOptions: { globals: globals.browser },
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(\\.\\./)+(server|cli|exercises|test)/', message: 'Browser code runs without them.' },
            {
              regex: '^(\\.\\./)+grader/(?!drawing/)',
              allowTypeImports: true,
              message: "Browser code may import only the grader's types and drawing.",
            },
          ],
        },
      ],
    },
  },
  forbidImports(['exercises/**'], '^(?!treegrade/kit$)', 'An exercise imports only the authoring kit.'),
);
