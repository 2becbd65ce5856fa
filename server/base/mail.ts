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

/** The mail server turned down this address, and may well take the next. */
export function isRecipientRefused(error: unknown): boolean {
  return error instanceof Error && 'command' in error && error.command === 'RCPT TO';
}
