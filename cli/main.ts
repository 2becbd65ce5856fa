import { CommanderError } from 'commander';
import { InputError } from '../grader/shared/input-error.ts';
import { exitStatus } from './exit-status.ts';
import { program } from './program.ts';

if (process.env.TREEGRADE_LAUNCHED) {
  delete process.env.TREEGRADE_LAUNCHED;
  // The launcher was killed outright, which was meant for this process.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitStatus.ok : exitStatus.wrongCall;
  } else if (error instanceof InputError) {
    console.error(`treegrade: ${error.message}`);
    process.exitCode = exitStatus.wrongCall;
  } else if (error instanceof Error && error.name === 'SandboxFault') {
    // Known by its name, since importing the class would load the sandbox for every command.
    console.error(`treegrade: ${error.message}`);
    process.exitCode = exitStatus.graderFault;
  } else {
    console.error('treegrade: an unexpected fault stopped the command.\n', error);
    process.exitCode = exitStatus.graderFault;
  }
}
