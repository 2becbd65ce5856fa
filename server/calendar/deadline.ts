import { DateTime } from 'luxon';

const minute = 60 * 1000;
const day = 24 * 60 * minute;

/**
 * A due time and the late days after it. Each late day ends when the course's clocks next show the due time,
 * so the day on which they change is 23 or 25 hours long. Times are milliseconds since 1970.
 */
export class Deadline {
  readonly dueAt: number;
  /** The last moment that is on time. A due time without seconds takes in its whole minute. */
  readonly endsAt: number;
  readonly #timeZone: string;
  /** Kept because zone arithmetic is slow, and a gradebook asks about the same few days for every submission. */
  readonly #dayEnds = new Map<number, number>();

  constructor(dueAt: number, timeZone: string) {
    this.dueAt = dueAt;
    this.endsAt = dueAt % minute === 0 ? dueAt + minute - 1 : dueAt;
    this.#timeZone = timeZone;
  }

  endOfLateDay(days: number): number {
    if (days === 0) return this.endsAt;
    const end =
      this.#dayEnds.get(days) ??
      DateTime.fromMillis(this.endsAt, { zone: this.#timeZone }).plus({ days }).toMillis();
    this.#dayEnds.set(days, end);
    return end;
  }

  /** A day that has begun counts as a whole one.  */
  daysLate(at: number): number {
    if (at <= this.endsAt) return 0;
    let days = Math.max(1, Math.floor((at - this.endsAt) / day));
    while (at > this.endOfLateDay(days)) days += 1;
    return days;
  }
}
