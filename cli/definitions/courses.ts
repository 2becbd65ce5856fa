import type { Command } from 'commander';

export function defineCourseCommands(_program: Command): void {}
