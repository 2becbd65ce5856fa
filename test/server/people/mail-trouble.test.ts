import { openMailer, troubleOf } from '../../../server/base/mail.ts';
import { startMailbox } from '../../support/mailbox.ts';

test.each([
  ['550 5.1.1 No such user', 'address', false],
  ['550 5.4.1 Recipient address rejected: Access denied', 'address', false],
  ['450 4.2.0 Greylisted', 'wait', false],
  ['451 4.7.1 Slow down', 'wait', true],
  ['421 Too many connections', 'wait', true],
  ['550 5.4.5 Daily sending quota exceeded', 'wait', true],
  ['554 5.7.1 Relay access denied', 'refusal', false],
  ['530 Authentication required', 'refusal', false],
])('the reply "%s" is about: %s', async (reply, kind, stopsAll) => {
  const mailbox = await startMailbox();
  mailbox.replies.set('zoe@example.edu', reply);
  const { TREEGRADE_SMTP_URL: smtpUrl, TREEGRADE_MAIL_FROM: from } = mailbox.settings;
  const mailer = openMailer({ mail: { smtpUrl, from } });
  const letter = { to: { name: 'Zoë', address: 'zoe@example.edu' }, subject: 'Hello', text: 'Hello' };
  const error = await mailer.send(letter).catch((error) => error);
  mailer.close();
  await mailbox.close();
  expect(troubleOf(error)).toEqual({ kind, stopsAll, reply });
});
