import { Option, type Command } from 'commander';
import { roles } from '../../server/accounts/roles.ts';
import { dataOption } from '../data-option.ts';
import { lazyAction } from '../lazy-action.ts';

function defineAccounts(program: Command): void {
  const user = program.command('user').description('manage accounts');
  user
    .command('add <email>')
    .description('add an account, and print a one-time link that sets its password')
    .addOption(new Option('--role <role>').choices(roles).default('student'))
    .option('--name <name>', 'the name to show (default: the start of the address)')
    .addOption(dataOption())
    .action(lazyAction(() => import('../commands/user-add.ts')));
  user
    .command('link <email>')
    .description("print a one-time link that sets an account's password")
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

export function defineServerCommands(program: Command): void {
  defineAccounts(program);
}
