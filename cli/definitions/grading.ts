import type { Command } from 'commander';

export function defineGradingCommands(_program: Command): void {}
