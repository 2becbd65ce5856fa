import { Command, Option } from 'commander';
import { lazyAction } from './lazy-action.ts';

export const program = new Command('treegrade')
  .description('Grade tree and list exercises written in TypeScript.')
  .showHelpAfterError('Add --help to see how to call it.')
  .exitOverride();

program
  .command('exercises')
  .description('list the bundled exercises')
  .addOption(new Option('--format <format>').choices(['text', 'json']).default('text'))
  .action(lazyAction(() => import('./commands/exercises.ts')));
