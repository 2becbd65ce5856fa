#!/usr/bin/env node
// Treegrade needs Node 24. Started from any other, it hands over to the copy that it depends on.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { pinnedNode } from './pinned-node.js';

const main = new URL('../dist/node/cli.js', import.meta.url);

function giveUp(message) {
  console.error(`treegrade: ${message}`);
  process.exit(3);
}

if (process.versions.node.startsWith('24.')) {
  await import(main.href);
} else {
  let node;
  try {
    node = pinnedNode();
  } catch (error) {
    giveUp(error.message);
  }
  // The IPC channel closes when this launcher dies, even by SIGKILL; the command then stops too.
  const child = spawn(node, [fileURLToPath(main), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, TREEGRADE_LAUNCHED: '1' },
  });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  // A child that failed to start has no pid, and a signal for it could reach any process.
  for (const signal of signals) process.on(signal, () => child.pid && child.kill(signal));
  child.on('error', (error) =>
    giveUp(`could not start Node 24 (${error.message}). Install the package again.`),
  );
  child.on('exit', (status, signal) => {
    for (const forwarded of signals) process.removeAllListeners(forwarded);
    if (signal) process.kill(process.pid, signal);
    else process.exit(status);
  });
}
