import { isObject } from '../../../grader/shared/values/fields.ts';
import { giveOthersATurn } from '../turns.ts';

const itemsPerPiece = 200;

const isLong = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > itemsPerPiece;

async function listInTurns(items: unknown[]): Promise<string> {
  const pieces: string[] = [];
  for (let start = 0; start < items.length; start += itemsPerPiece) {
    pieces.push(JSON.stringify(items.slice(start, start + itemsPerPiece)).slice(1, -1));
    await giveOthersATurn();
  }
  return `[${pieces.join()}]`;
}

/** What `JSON.stringify` gives. While the long lists of a report are written, others are answered. */
export async function jsonInTurns(answer: unknown): Promise<string> {
  if (!isObject(answer) || Array.isArray(answer) || !Object.values(answer).some(isLong))
    return JSON.stringify(answer);
  const members: string[] = [];
  for (const [name, value] of Object.entries(answer)) {
    if (value === undefined) continue;
    members.push(
      `${JSON.stringify(name)}:${isLong(value) ? await listInTurns(value) : JSON.stringify(value)}`,
    );
  }
  return `{${members.join()}}`;
}
