import { Option, type Command } from 'commander';
import { lazyAction } from '../lazy-action.ts';

export function defineExerciseCommands(program: Command): void {
  program
    .command('exercises')
    .description('list the bundled exercises')
    .addOption(new Option('--format <format>').choices(['text', 'json']).default('text'))
    .action(lazyAction(() => import('../commands/exercises.ts')));
}
