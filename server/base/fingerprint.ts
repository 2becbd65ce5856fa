// A form carries a fingerprint of what it showed, so that an old tab cannot save over a newer change.
import { createHash } from 'node:crypto';
import { Refusal } from './refusal.ts';

export function fingerprintOf(shown: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify(shown ?? null))
    .digest('hex')
    .slice(0, 32);
}

/** The form comes back as it was typed, with this newer fingerprint, so that saving again is a decision. */
export class ChangedMeanwhile extends Refusal {
  readonly seen: string;

  constructor(what: string, detail: string, seen: string) {
    super(
      409,
      `Nothing was saved: somebody changed ${what} after you opened this form. ${detail} Save again to go ahead.`,
    );
    this.seen = seen;
  }
}

/** A program that sends no fingerprint is not checked. */
export function requireUnchanged(
  seen: string | undefined,
  stored: string,
  what: string,
  detail: string,
): void {
  if (seen !== undefined && seen !== stored) throw new ChangedMeanwhile(what, detail, stored);
}
