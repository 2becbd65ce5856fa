import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../../../grader/shared/input-error.ts';

export interface Listener {
  url: string;
  /** Takes no new connection, and resolves once the requests under way are answered. */
  drain(): Promise<void>;
}

const drainPatienceMs = 10_000;

const listenProblems: Record<string, string> = {
  EADDRINUSE: 'another program is using that port. Stop it, or choose another with --port',
  EACCES: 'this user may not open that port. Choose one above 1023 with --port',
  EADDRNOTAVAIL: 'this machine has no such address. Choose another with --host',
};

function urlOf({ address, family, port }: AddressInfo): string {
  if (['0.0.0.0', '::'].includes(address)) return `http://localhost:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

export async function listen(
  app: RequestListener,
  { host, port }: { host: string; port: number },
): Promise<Listener> {
  // Longer than the minute for which proxies keep an idle connection, so that they are the ones to close it.
  const server = createServer({ keepAliveTimeout: 75_000 }, app).listen({ host, port, backlog: 4096 });
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    const problem = listenProblems[error.code ?? ''] ?? error.message;
    throw new InputError(`Could not listen on ${host}, port ${port}: ${problem}.`);
  });
  return {
    url: urlOf(server.address() as AddressInfo),
    async drain() {
      const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
      const closeAll = setTimeout(() => server.closeAllConnections(), drainPatienceMs);
      await once(server.close(), 'close');
      clearInterval(closeIdle);
      clearTimeout(closeAll);
    },
  };
}
