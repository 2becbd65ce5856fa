import { z } from 'zod';

const notAnAddress = 'Enter an e-mail address, such as name@example.edu.';

export const emailField = z
  .string(notAnAddress)
  .trim()
  .toLowerCase()
  .max(254, 'An e-mail address has at most 254 characters.')
  .regex(/^[^\s@<>,;"\p{Cc}]+@[^\s@<>,;"\p{Cc}]+$/u, notAnAddress);

export const nameField = z
  .string('Enter a name.')
  .trim()
  .min(1, 'Enter a name.')
  .max(200, 'A name has at most 200 characters.')
  .regex(/^\P{Cc}*$/u, 'A name is one line of plain text.');

export const newPasswordField = z
  .string('Choose a password.')
  .min(8, 'Choose a password of at least 8 characters.')
  .max(1000, 'A password has at most 1,000 characters.');

export const currentPasswordField = z.string('Enter your current password.').max(1000);

export const newAccountFields = z.object({ name: nameField, email: emailField, password: newPasswordField });

export type NewAccount = z.output<typeof newAccountFields>;

/** Where to go after signing in. Anything but a path on this site becomes the front page. */
export const nextPathField = z
  .string()
  .regex(/^\/(?![/\\])[!-~]*$/)
  .catch('/');
