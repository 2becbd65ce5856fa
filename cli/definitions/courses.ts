import { Option, type Command } from 'commander';
import { dataOption } from '../data-option.ts';
import { lazyAction } from '../lazy-action.ts';

export function defineCourseCommands(program: Command): void {
  program
    .command('course')
    .description('manage courses')
    .command('add <code>')
    .description('create a course, and print its join code')
    .requiredOption('--owner <email>', "its first instructor, who has an instructor's account")
    .option('--time-zone <zone>', 'such as America/Chicago', 'UTC')
    .option('--title <title>', 'the name to show (default: the code)')
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/course-add.ts')));
  program
    .command('roster')
    .description("manage a course's students")
    .command('import <code> <file>')
    .description('add and update students from a plain, Canvas, Moodle or Blackboard list')
    .option('--dry-run', 'show what would change, and change nothing')
    .addOption(new Option('--format <format>').choices(['text', 'json']).default('text'))
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/roster-import.ts')));
  program
    .command('load')
    .description("make students' files the submissions of an assignment, matched to the class list")
    .argument('<code>', 'the course')
    .argument('<assignment>', 'its id or its title')
    .argument('<path>', 'a folder or zip, as `treegrade grade` reads it')
    .option('--exercise <slug>', 'needed if the assignment has several')
    .option(
      '--match <name=student>',
      'say whose a file or folder is, by address, login or ID; may be repeated',
      (one, earlier: string[] = []) => [...earlier, one],
    )
    .option(
      '--handed-in <time>',
      "when, in the course's time zone (default: on time, unless Canvas marks it late)",
    )
    .option('--dry-run', 'show whose each file would be, and change nothing')
    .addOption(new Option('--format <format>').choices(['text', 'json']).default('text'))
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/load.ts')));
}
