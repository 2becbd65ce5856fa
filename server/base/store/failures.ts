const damage = /SQLITE_(CORRUPT|NOTADB)/;

const outages: [pattern: RegExp, cause: string][] = [
  [damage, 'its file is damaged'],
  [/\b(28000|28P01)\b/, 'it refuses this user or password'],
  [/\b3D000\b/, 'the server has no database of that name'],
  [/SQLITE_FULL|ENOSPC|EDQUOT|\b53100\b/, 'its disk is full'],
  [
    /SQLITE_BUSY|SQLITE_LOCKED|SocketTimeout|\b(P1008|P2028|P2034|55P03|57014|40P01)\b/,
    'it is locked or too busy',
  ],
  [/SQLITE_(IOERR|READONLY|CANTOPEN)|\b(25006|58030)\b/, 'its disk is full or cannot be used'],
  [
    /\b(P10(01|02|17)|P2024|P2037|57P0\d|08\d{3}|53300)\b|ECONN|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|DatabaseNotReachable|ConnectionClosed/,
    'it cannot be reached',
  ],
];

/** The pg driver gives these no code. */
const lostConnection =
  /^(Connection terminated|timeout exceeded when trying to connect|Query read timeout|Client has encountered a connection error)/;

/** Prisma, its adapters and the drivers each wrap an error in their own way. Messages may hold users' text. */
export function failureCodes(error: unknown): string[] {
  if (typeof error !== 'object' || error === null) return [];
  const { code, originalCode, kind, message, cause, meta, driverAdapterError } = error as Record<
    string,
    unknown
  >;
  return [
    ...[code, originalCode, kind].filter((value) => typeof value === 'string'),
    ...(typeof message === 'string' && lostConnection.test(message) ? ['ConnectionClosed'] : []),
    ...[cause, meta, driverAdapterError].flatMap(failureCodes),
  ];
}

/** Why the database is unavailable, or undefined when the error is of another kind. */
export function outageCause(error: unknown): string | undefined {
  const codes = failureCodes(error).join(' ');
  return outages.find(([pattern]) => pattern.test(codes))?.[1];
}

export function isDamaged(error: unknown): boolean {
  return failureCodes(error).some((code) => damage.test(code));
}

export function isUniqueViolation(error: unknown): boolean {
  return failureCodes(error).includes('P2002');
}

/** PostgreSQL's text cannot hold the character U+0000. */
export function isUnstorableText(error: unknown): boolean {
  return failureCodes(error).includes('22021');
}
