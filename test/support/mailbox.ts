import { EventEmitter, once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

/** An SMTP server on loopback that keeps what it is sent, and refuses addresses that start with `unknown`. */
export async function startMailbox() {
  const letters: { to: string; text: string }[] = [];
  /** Replies such as `451 Slow down`, by address. */
  const replies = new Map<string, string>();
  const events = new EventEmitter();
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo({ address }, _session, done) {
      const reply = replies.get(address) ?? (address.startsWith('unknown') ? '550 No such user' : undefined);
      done(reply ? Object.assign(new Error(reply.slice(4)), { responseCode: parseInt(reply) }) : undefined);
    },
    async onData(stream, { envelope }, done) {
      // Quoted-printable folds long lines, such as a link's.
      letters.push({ to: envelope.rcptTo[0]!.address, text: (await text(stream)).replaceAll('=\r\n', '') });
      events.emit('letter');
      done();
    },
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  return {
    letters,
    replies,
    settings: {
      TREEGRADE_SMTP_URL: `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`,
      TREEGRADE_MAIL_FROM: 'treegrade@example.edu',
    },
    /** Waits for a letter to this address, and gives its link. */
    async linkFor(address: string) {
      while (!letters.some(({ to }) => to === address)) await once(events, 'letter');
      return /http:\S+/.exec(letters.find(({ to }) => to === address)!.text)![0];
    },
    close: () => new Promise<void>((resolve) => smtp.close(resolve)),
  };
}
