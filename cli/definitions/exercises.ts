import { Option, type Command } from 'commander';
import { lazyAction } from '../lazy-action.ts';

export function defineExerciseCommands(program: Command): void {
  program
    .command('exercises')
    .description('list the bundled exercises')
    .addOption(new Option('--format <format>').choices(['text', 'json']).default('text'))
    .action(lazyAction(() => import('../commands/exercises.ts')));

  program
    .command('new')
    .description('write a small working exercise to start from')
    .argument('<slug>', 'its name, which is also the folder to make')
    .option('--from-jest <spec>', 'make it of the tests in this Jest file instead')
    .option('--solution <file>', 'with --from-jest: code that passes those tests')
    .action(lazyAction(() => import('../commands/new.ts')));

  program
    .command('check')
    .description("prove that an exercise's tests pass right answers and catch wrong ones")
    .argument(
      '[exercise...]',
      'folders or bundled slugs; default: those here or in ./exercises, else the bundled ones',
    )
    .addOption(new Option('--format <format>').choices(['text', 'json']).default('text'))
    .action(lazyAction(() => import('../commands/check.ts')));
}
