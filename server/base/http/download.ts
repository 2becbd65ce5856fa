import type { Response } from 'express';

export function sendTable(response: Response, name: string, csv: string): void {
  response.attachment(`${name}.csv`).send(csv);
}
