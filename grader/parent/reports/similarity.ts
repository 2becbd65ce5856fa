import type { SimilarityReport } from '../batch/compare-batch.ts';
import { omissions } from '../similarity/compare.ts';
import type { Lines } from '../similarity/passages.ts';
import { CAUTION, omissionLabels, SMALL_CLASS, SMALL_CLASS_CAUTION } from '../similarity/wording.ts';
import { formatCsv } from './csv.ts';
import { printableLine } from './printable.ts';

type Pair = SimilarityReport['pairs'][number];

function describeLines({ file, from, to }: Lines): string {
  return `${from === to ? `line ${from}` : `lines ${from}-${to}`}${file ? ` of ${file}` : ''}`;
}

function describePassages({ passages }: Pair): string[] {
  return passages.map(({ a, b }) => `${describeLines(a)} and ${describeLines(b)}`);
}

function asText({ pairs, groups, submissions }: SimilarityReport): string {
  const compared = submissions.filter(({ omitted }) => !omitted).length;
  const found = pairs.length === 1 ? '1 pair shares' : `${pairs.length || 'No'} pairs share`;
  const paragraphs = [
    ...pairs.map((pair) => [
      `${pair.a} and ${pair.b}`,
      `  strength ${pair.strength}, ${pair.sharedTokens} tokens in rare passages`,
      ...describePassages(pair).map((passage) => `  ${passage}`),
    ]),
    ...groups.map((files) => [
      `A group of ${files.length} with similar code:`,
      ...files.map((file) => `  ${file}`),
    ]),
    ...omissions.map((why) =>
      submissions
        .filter(({ omitted }) => omitted === why)
        .map(({ file, message }) => `${file}: ${omissionLabels[why]}${message ? `. ${message}` : ''}`),
    ),
    [
      `Compared ${compared} of ${submissions.length} submissions. ` +
        (compared < 2 ? 'Nothing can be said either way.' : `${found} much that is rare among them.`),
      ...(pairs.length > 0 ? [CAUTION] : []),
      ...(pairs.length > 0 && submissions.length < SMALL_CLASS ? [SMALL_CLASS_CAUTION] : []),
    ],
  ];
  const texts = paragraphs.map((lines) => lines.map(printableLine).join('\n'));
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

function asCsv({ pairs, groups, submissions }: SimilarityReport): string {
  const students = new Map(submissions.map(({ file, student }) => [file, student]));
  const groupOf = new Map(groups.flatMap((files, index) => files.map((file) => [file, index + 1])));
  const rows = pairs.map((pair) => [
    pair.a,
    pair.b,
    students.get(pair.a),
    students.get(pair.b),
    pair.strength,
    pair.sharedTokens,
    groupOf.get(pair.a),
    describePassages(pair).join(', '),
  ]);
  return formatCsv([
    ['a', 'b', 'studentA', 'studentB', 'strength', 'sharedTokens', 'group', 'passages'],
    ...rows.map((row) => row.map((cell) => (typeof cell === 'string' ? printableLine(cell) : cell))),
  ]);
}

function asJson(report: SimilarityReport): string {
  const submissions = report.submissions.map((each) =>
    each.omitted ? { ...each, message: each.message ?? omissionLabels[each.omitted] } : each,
  );
  return `${JSON.stringify({ ...report, submissions }, null, 2)}\n`;
}

export const similarityFormats = { text: asText, json: asJson, csv: asCsv };
