export const roles = ['student', 'instructor', 'admin'] as const;

export type Role = (typeof roles)[number];

/** `awaited` was registered where mail is set up, and has not answered its letter. */
export const emailStatuses = ['unchecked', 'awaited', 'confirmed'] as const;
export type EmailStatus = (typeof emailStatuses)[number];
