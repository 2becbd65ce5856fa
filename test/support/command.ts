import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../grader/parent/package-root.ts';
import { signalChild } from './processes.ts';

export type Environment = Record<string, string>;

/** The real command line, with none of this shell's own settings. */
export function spawnTreegrade(args: string[], env: Environment = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(TREEGRADE_|DATABASE_URL$)/.test(name));
  const child = spawn(process.execPath, [packagePath('bin/treegrade.js'), ...args], {
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const exited = once(child, 'close').then(([status]) => status as number | null);
  return { child, output, exited };
}

export async function treegrade(args: string[], env: Environment = {}) {
  const { output, exited } = spawnTreegrade(args, env);
  const status = await exited;
  return { status, ...output };
}

/** Starts `serve` or `worker` on a free port, and resolves once it has printed its address. */
export async function startProcess(args: string[], env: Environment) {
  const { child, output, exited } = spawnTreegrade(args, { TREEGRADE_PORT: '0', ...env });
  const failed = exited.then(
    (status) => new Error(`treegrade ended with status ${status}:\n${output.stderr}`),
  );
  while (!output.stdout.endsWith('\n')) {
    const outcome = await Promise.race([once(child.stdout, 'data'), failed]);
    if (!Array.isArray(outcome)) throw outcome;
  }
  return {
    url: /http:\/\/\S+/.exec(output.stdout)?.[0] ?? '',
    pid: child.pid!,
    output,
    /** Gives the exit status. */
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      signalChild(child, signal);
      return exited;
    },
  };
}

export type TreegradeProcess = Awaited<ReturnType<typeof startProcess>>;
