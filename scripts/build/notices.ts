import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONTENTS } from './bundle.ts';
import type { BuildStep } from './step.ts';

const outfile = 'dist/THIRD-PARTY-NOTICES.txt';
const OPENING = 'The files in this folder include code of the packages below, each under its own licence.';
const RULE = `\n\n${'='.repeat(100)}\n\n`;
const LICENCE_FILE = /^(licen[cs]e|copying)/i;
const NOTICE_FILE = /^(notice|third-?party-?notice)/i;

function packageOf(file: string): string | undefined {
  if (file.startsWith('server/base/store/generated/')) return 'node_modules/@prisma/client';
  return /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
}

function noticeOf(folder: string): string {
  const read = (name: string): string =>
    readFileSync(join(folder, name), 'utf8').replace(/\r\n/g, '\n').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string | undefined>;
  const files = readdirSync(folder).sort();
  const licences = files.filter((file) => LICENCE_FILE.test(file));
  if (licences.length === 0) throw new Error(`${folder} is bundled, but has no licence file to pass on.`);
  const texts = [...licences, ...files.filter((file) => NOTICE_FILE.test(file))].map(read);
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** The licence of each package that these files belong to, once for each version. */
export function noticesFor(files: string[]): string {
  const folders = new Set(files.flatMap((file) => packageOf(file) ?? []));
  const notices = new Set([...folders].map(noticeOf));
  return `${[OPENING, ...[...notices].sort()].join(RULE)}\n`;
}

/** After every step that bundles. */
export const notices: BuildStep = {
  name: 'notices',
  inputs: [CONTENTS],
  outputs: [outfile],
  run() {
    const files = readdirSync(CONTENTS).flatMap(
      (list) => JSON.parse(readFileSync(join(CONTENTS, list), 'utf8')) as string[],
    );
    writeFileSync(outfile, noticesFor(files));
    return Promise.resolve();
  },
};
