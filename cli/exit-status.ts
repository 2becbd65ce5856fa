export const exitStatus = { ok: 0, failed: 1, wrongCall: 2, graderFault: 3 } as const;

export type ExitStatus = (typeof exitStatus)[keyof typeof exitStatus];
