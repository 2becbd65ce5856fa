import { readSettings } from '../../server/base/settings.ts';
import { openStore } from '../../server/base/store/open-store.ts';
import { Client } from './client.ts';
import { startProcess, treegrade, type Environment } from './command.ts';
import { temporaryFolder } from './temporary.ts';
import { addSignedInUser, type UserOptions } from './users.ts';

/** The built `treegrade serve` on a data folder of its own, with a second connection to its store. */
export async function startTestServer(settings: Environment = {}, flags: string[] = []) {
  const folder = temporaryFolder();
  const env = { TREEGRADE_DATA: folder.path, TREEGRADE_SUBMISSIONS_PER_MINUTE: '100000', ...settings };
  const process = await startProcess(['serve', ...flags], env);
  const site = { url: process.url };
  const store = await openStore(readSettings({}, env).database);
  const server = {
    url: site.url,
    dataFolder: folder.path,
    env,
    process,
    store,
    stranger: () => new Client(site),
    addUser: (options?: UserOptions) => addSignedInUser(store, site, options),
    /** Runs a command on the same store. */
    command: (...args: string[]) => treegrade(args, env),
    /** Starts it again at the same address. */
    async restart(signal?: NodeJS.Signals, newFlags = flags) {
      await server.process.stop(signal);
      server.process = await startProcess(['serve', '--port', new URL(site.url).port, ...newFlags], env);
    },
    async close() {
      await server.process.stop();
      await store.close();
      folder.remove();
    },
  };
  return server;
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;
