import { DateTime, IANAZone } from 'luxon';

/** The zone's name in its proper case, or nothing if there is no such zone. */
export function findTimeZone(name: string): string | undefined {
  if (!/^[a-z]/i.test(name) || !IANAZone.isValidZone(name)) return undefined;
  const resolved = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  // The runtime answers some current names with their old ones, such as Asia/Calcutta.
  return resolved.toLowerCase() === name.toLowerCase() ? resolved : name;
}

const isoTime = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?$/;

/** Reads a time on the course's clocks, unless it states an offset. Text in the answer says what is wrong. */
export function parseCourseTime(text: string, zone: string): Date | string {
  const [, date, clock, seconds = '', offset = ''] = isoTime.exec(text) ?? [];
  const time = DateTime.fromISO(`${date}T${clock}${seconds}${offset}`, { zone });
  if (!time.isValid || time.year < 2000) return `"${text}" is not a date and time such as 2030-03-15T23:59`;
  if (offset) return time.toJSDate();
  if (time.toFormat('HH:mm') !== clock) {
    return `there is no ${clock} on ${date} in ${zone}, because the clocks go forward`;
  }
  // Of an hour that comes twice, take the later: no student is then early by one clock and late by the other.
  return new Date(Math.max(...time.getPossibleOffsets().map((each) => each.toMillis())));
}

export function formatCourseTime(at: Date | number, zone: string): string {
  return DateTime.fromMillis(Number(at), { zone, locale: 'en-US' }).toFormat('ccc d LLL yyyy, HH:mm ZZZZ');
}

/** As a datetime-local field holds it. */
export function courseTimeField(at: Date | null, zone: string): string {
  return at ? DateTime.fromJSDate(at, { zone }).toFormat("yyyy-LL-dd'T'HH:mm") : '';
}

/** The same time on the course's clocks, some days later. */
export function shiftByDays(at: Date, days: number, zone: string): Date {
  return DateTime.fromJSDate(at, { zone }).plus({ days }).toJSDate();
}

export const timeZones = ['UTC', ...Intl.supportedValuesOf('timeZone')];
