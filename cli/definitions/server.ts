import { Option, type Command } from 'commander';
import { roles } from '../../server/base/identity/roles.ts';
import { dataOption } from '../data-option.ts';
import { lazyAction } from '../lazy-action.ts';

function defineProcesses(program: Command): void {
  program
    .command('serve')
    .description('run the site and its API')
    .option('--port <n>', 'the port; 0 takes any that is free (default: 3000)')
    .option('--host <host>', 'the address to listen on (default: 127.0.0.1)')
    .option('--jobs <n>', 'sandbox processes (default: one a core)')
    .option('--no-worker', 'leave grading to `treegrade worker`')
    .option('--demo', 'run a throwaway site with a sample course')
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/serve.ts')));
  program
    .command('worker')
    .description('grade what the servers have queued')
    .option('--jobs <n>', 'sandbox processes (default: one a core)')
    .option('--port <n>', 'answer /healthz and /metrics on this port (default: on none)')
    .option('--host <host>', 'the address for them (default: 127.0.0.1)')
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/worker.ts')));
}

function defineAccounts(program: Command): void {
  const user = program.command('user').description('manage accounts');
  user
    .command('add <email>')
    .description('add an account, and print a one-time link that sets its password')
    .addOption(new Option('--role <role>').choices(roles).default('student'))
    .option('--name <name>', 'the name to show (default: the start of the address)')
    .option('--take-address', 'take the address from an account that has not confirmed it')
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/user-add.ts')));
  user
    .command('link <email>')
    .description("print a one-time link that sets an account's password, or signs in while passwords are off")
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/user-link.ts')));
  program
    .command('token')
    .description('manage API tokens')
    .command('create <email>')
    .description('print a new API token for an account')
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/token-create.ts')));
}

function defineUpkeep(program: Command): void {
  program
    .command('backup <file>')
    .description('write the whole database to one file, also while serving')
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/backup.ts')));
  program
    .command('restore <file>')
    .description('replace the database with a backup, keeping a copy of what it held')
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/restore.ts')));
  program
    .command('move')
    .description('copy a SQLite installation into the PostgreSQL database that DATABASE_URL names')
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/move.ts')));
}

export function defineServerCommands(program: Command): void {
  defineProcesses(program);
  defineAccounts(program);
  defineUpkeep(program);
}
