import { Command } from 'commander';
import { defineCourseCommands } from './definitions/courses.ts';
import { defineExerciseCommands } from './definitions/exercises.ts';
import { defineGradingCommands } from './definitions/grading.ts';
import { defineServerCommands } from './definitions/server.ts';

export const program = new Command('treegrade')
  .description('Grade tree and list exercises written in TypeScript.')
  .showHelpAfterError('Add --help to see how to call it.')
  .exitOverride();

defineServerCommands(program);
defineExerciseCommands(program);
defineGradingCommands(program);
defineCourseCommands(program);
