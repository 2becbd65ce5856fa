import { join, resolve } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../grader/shared/input-error.ts';
import { readSignOnSettings, signOnVariables, type SignOnSettings } from './sign-on-settings.ts';
import type { StoreLocation } from './store/location.ts';

function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

/** Every setting. A test holds the table in docs/settings.md to this list. */
export const environmentSchema = z.object({
  TREEGRADE_DATA: z.string().default('data'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, {
      error: 'must start with postgresql://, or be left unset for SQLite',
      abort: true,
    })
    .refine(
      (url) => URL.canParse(url.replace('@/', '@host/')),
      'is not a valid address: escape a / or # in its password',
    )
    .optional(),
  TREEGRADE_HOST: z.string().default('127.0.0.1'),
  TREEGRADE_PORT: wholeNumber(0, 65535).default(3000),
  TREEGRADE_URL: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://grade.example.edu', abort: true })
    .refine(
      (url) => new URL(url).pathname === '/',
      'must have no path: Treegrade needs a host name of its own',
    )
    .transform((url) => new URL(url).origin)
    .optional(),
  TREEGRADE_PROXIES: wholeNumber(0, 10).default(0),
  TREEGRADE_JOBS: wholeNumber(1, 256).optional(),
  TREEGRADE_SUBMISSIONS_PER_MINUTE: wholeNumber(1, 1e9).default(30),
  TREEGRADE_RUNS_PER_MINUTE: wholeNumber(1, 1e9).default(120),
  TREEGRADE_SIGN_INS_PER_MINUTE: wholeNumber(1, 1e9).default(1200),
  TREEGRADE_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent')
    .optional(),
  TREEGRADE_METRICS_TOKEN: z.string().min(16, 'must have at least 16 characters').optional(),
  TREEGRADE_SMTP_URL: z
    .url({ protocol: /^smtps?$/, error: 'must start with smtp:// or smtps://' })
    .optional(),
  TREEGRADE_MAIL_FROM: z.string().includes('@', 'must be an e-mail address').optional(),
  ...signOnVariables.shape,
});

type Variable = keyof typeof environmentSchema.shape;

/** The command line's flags, which go before the environment. */
export interface SettingFlags {
  data?: string;
  host?: string;
  port?: string;
  jobs?: string;
}

const variableOfFlag = {
  data: 'TREEGRADE_DATA',
  host: 'TREEGRADE_HOST',
  port: 'TREEGRADE_PORT',
  jobs: 'TREEGRADE_JOBS',
} as const satisfies Record<keyof SettingFlags, Variable>;

export interface Settings {
  dataFolder: string;
  database: StoreLocation;
  host: string;
  port: number;
  /** The address that users type, without a final slash. */
  publicUrl: string | undefined;
  proxies: number;
  jobs: number | undefined;
  perMinute: { submissions: number; runs: number; signIns: number };
  logLevel: string | undefined;
  metricsToken: string | undefined;
  mail: { smtpUrl: string; from: string } | undefined;
  signOn: SignOnSettings | undefined;
  passwords: boolean;
}

export function sqliteFileIn(dataFolder: string): string {
  return join(dataFolder, 'treegrade.db');
}

function parseVariables(
  flags: SettingFlags,
  environment: NodeJS.ProcessEnv,
): z.output<typeof environmentSchema> {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
  const flagOf = new Map<unknown, string>();
  for (const [flag, variable] of Object.entries(variableOfFlag)) {
    const value = flags[flag as keyof SettingFlags];
    if (value === undefined) continue;
    if (value === '') throw new InputError(`--${flag} needs a value.`);
    given[variable] = value;
    flagOf.set(variable, `--${flag}`);
  }
  const parsed = environmentSchema.safeParse(given);
  if (parsed.success) return parsed.data;
  // The values are left out, since some are secrets.
  const problems = parsed.error.issues.map(
    ({ path: [variable], message }) => `${flagOf.get(variable) ?? String(variable)} ${message}.`,
  );
  throw new InputError([...new Set(problems)].join('\n'));
}

export function readSettings(flags: SettingFlags = {}, environment = process.env): Settings {
  const values = parseVariables(flags, environment);
  const { TREEGRADE_SMTP_URL: smtpUrl, TREEGRADE_MAIL_FROM: from, DATABASE_URL: url } = values;
  if (smtpUrl && !from) throw new InputError('TREEGRADE_SMTP_URL needs TREEGRADE_MAIL_FROM to be set too.');
  const dataFolder = resolve(values.TREEGRADE_DATA);
  return {
    dataFolder,
    database: url ? { dialect: 'postgresql', url } : { dialect: 'sqlite', file: sqliteFileIn(dataFolder) },
    host: values.TREEGRADE_HOST,
    port: values.TREEGRADE_PORT,
    publicUrl: values.TREEGRADE_URL,
    proxies: values.TREEGRADE_PROXIES,
    jobs: values.TREEGRADE_JOBS,
    perMinute: {
      submissions: values.TREEGRADE_SUBMISSIONS_PER_MINUTE,
      runs: values.TREEGRADE_RUNS_PER_MINUTE,
      signIns: values.TREEGRADE_SIGN_INS_PER_MINUTE,
    },
    logLevel: values.TREEGRADE_LOG_LEVEL,
    metricsToken: values.TREEGRADE_METRICS_TOKEN,
    mail: smtpUrl && from ? { smtpUrl, from } : undefined,
    signOn: readSignOnSettings(values),
    passwords: values.TREEGRADE_PASSWORDS,
  };
}
