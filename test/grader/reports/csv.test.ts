import { parse } from 'csv-parse/sync';
import { formatCsv } from '../../../grader/parent/reports/csv.ts';

const readBack = (csv: string) => parse(csv, { bom: true });

test('starts with a byte-order mark and ends rows as Windows does', () => {
  expect(formatCsv([['Zoë', 1.5, null, undefined]])).toBe('\uFEFFZoë,1.5,,\r\n');
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r=1'])('the text %j is no formula', (text) => {
  expect(readBack(formatCsv([[text]]))).toEqual([[`'${text}`]]);
});

test('a negative number stays a number', () => {
  expect(readBack(formatCsv([[-5]]))).toEqual([['-5']]);
});

test.each(['a,b', 'a;=1', 'a\t=1', 'a\n=1', 'a\r=1'])('%j is quoted, so it stays one cell', (text) => {
  expect(formatCsv([[text]])).toBe(`\uFEFF"${text}"\r\n`);
});
