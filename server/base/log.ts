import { pino, stdTimeFunctions, type Logger } from 'pino';
import { logOutput } from './log-output.ts';
import { failureCodes } from './store/failures.ts';

export type Log = Logger;

/** Prisma's messages quote the query's arguments, which may be a student's code or a hash. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const quotesData = /^(Prisma|DriverAdapter)/.test(error.name);
  const frames = error.stack?.split(error.message).at(-1) ?? '';
  return {
    type: error.name,
    ...(!quotesData && { message: error.message }),
    codes: failureCodes(error),
    stack: frames.trim(),
  };
}

/** JSON lines on standard error. Log ids and counts: never an address with its secrets, a body or source code. */
export function openLog(level = process.stderr.isTTY ? 'warn' : 'info'): Log {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    logOutput(),
  );
}
