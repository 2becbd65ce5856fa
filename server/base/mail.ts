import { createTransport } from 'nodemailer';
import { Refusal } from './refusal.ts';
import type { Settings } from './settings.ts';

export interface Letter {
  to: { name: string; address: string };
  subject: string;
  text: string;
}

export interface Mailer {
  send(letter: Letter): Promise<void>;
  close(): void;
}

export function openMailer({ mail }: Settings): Mailer {
  if (!mail) throw new Refusal(409, 'This site cannot send mail, since TREEGRADE_SMTP_URL is not set.');
  const transport = createTransport({
    url: mail.smtpUrl,
    pool: true,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
  });
  return {
    async send(letter) {
      await transport.sendMail({ ...letter, from: mail.from });
    },
    close: () => transport.close(),
  };
}

export interface MailTrouble {
  /** A bad `address`; a request to `wait`; a `refusal` to carry this site's mail; or a `failure` with no reply. */
  kind: 'address' | 'wait' | 'refusal' | 'failure';
  /** The next letter would fare no better. */
  stopsAll: boolean;
  reply: string;
}

// Some servers give a limit on sending the code of a lasting refusal.
const sendingLimit =
  /\brate\b|ratelimit|throttl|too many|(sending|daily|hourly|relay) (quota|limit)|\b5\.4\.5\b/i;
const aboutSender = /^53[0-5]|\b5\.7\.\d|\brelay(ing)?\b(?! recipient)|authenticat|\bsender\b/i;
const aboutMailbox = /^450|\b4\.[12]\.\d/;

/** A server gives its word on the sender, too, in reply to a recipient, so the stage alone does not tell the cause. */
export function troubleOf(error: unknown): MailTrouble {
  const { command, response, responseCode } = Object(error) as Record<string, unknown>;
  if (typeof response !== 'string' || typeof responseCode !== 'number') {
    return { kind: 'failure', stopsAll: true, reply: error instanceof Error ? error.message : String(error) };
  }
  const reply = response.replace(/\s+/g, ' ').trim();
  const words = reply.replace(/\S+@\S+/g, '');
  const stopsAll = command !== 'RCPT TO';
  if (sendingLimit.test(words)) return { kind: 'wait', stopsAll: true, reply };
  if (responseCode < 500) return { kind: 'wait', stopsAll: stopsAll || !aboutMailbox.test(words), reply };
  return { kind: stopsAll || aboutSender.test(words) ? 'refusal' : 'address', stopsAll, reply };
}
