import type { Observations } from '../../shared/protocol/observations.ts';
import { providedClasses } from '../../shared/structures/classes.ts';
import { classNamesIn } from '../../shared/structures/own-classes.ts';
import type { Halt } from '../execution/execute.ts';
import { code, type Evidence, type PlainError } from './evidence.ts';
import { nearNames } from './near-names.ts';
import { failed, forScreening, haltOf, tryInTurn } from './practice.ts';

/** A guess at what was meant, which is told only once it has been tried. */
interface Guess {
  line: number;
  meant: string;
  /** The source with the guess put in. */
  source: string;
  /** What was seen, as a sentence. */
  fact: string;
  /** The name is no error in itself, so only a right answer bears the guess out. */
  mustPass?: boolean;
}

const GUESSES_TRIED = 4;
const LINE_STARTS = /(?<=\r\n|[\n\u2028\u2029]|\r(?!\n))/;
const globalNames =
  'null undefined true false this Infinity Math Number Array Map Set Object String console'.split(' ');

export const NO_SUCH_NAME = 'A name that does not exist';

function withoutComments(text: string): string {
  return text.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, (comment) => comment.replace(/./g, ' '));
}

function namesIn(text: string): string[] {
  return withoutComments(text).match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? [];
}

function pattern(name: string): string {
  return name.replace(/[^\p{ID_Continue}]/gu, (sign) => (sign === '$' ? '\\$' : '.'));
}

/** `before` is a lookbehind. */
function renamed(text: string, before: string, from: string, to: string): string {
  return text.replace(new RegExp(`${before}${pattern(from)}(?![\\w$])`, 'g'), () => to);
}

export function undeclaredName({ verdict, message }: Halt): string | undefined {
  return verdict === 'runtime-error'
    ? /^ReferenceError: ([\p{ID_Continue}$]+) is not defined$/u.exec(message)?.[1]
    : undefined;
}

/** A function has fields and can be counted with, so in place of a variable it may pass by luck. */
function isFunctionIn(text: string, name: string): boolean {
  const value = String.raw`(function\b|(\([^()]*\)[^=;\n]*|[\w$]+\s*)=>)`;
  const declaration = String.raw`\bfunction[\s*]+${pattern(name)}(?![\w$])|(?<![\w$.])${pattern(name)}\s*=\s*${value}`;
  return new RegExp(declaration).test(withoutComments(text));
}

function isUsedAsData(line: string, name: string): boolean {
  const use = String.raw`\??\.(?!(prototype|call|apply|bind)\b)|[-+*/%[>]|[<=!]=|<\s`;
  return new RegExp(String.raw`(?<![\w$.])${pattern(name)}\s*(${use})|(\+\+|--)${pattern(name)}`).test(line);
}

function variableGuesses({ text, version }: Evidence, halt: Halt): Guess[] {
  const [written, line] = [undeclaredName(halt), halt.location?.line];
  const lines = text.split(LINE_STARTS);
  if (!written || !line || line > lines.length) return [];
  const names = namesIn(text);
  const members = names.includes('class') || names.includes('this') ? [`this.${written}`] : [];
  const isData = isUsedAsData(lines[line - 1]!, written);
  const classes = [...classNamesIn(version.signature), ...Object.keys(providedClasses)];
  const near = nearNames(written, [...names, ...classes, ...globalNames]).filter(
    (name) => !isData || !(classes.includes(name) || isFunctionIn(text, name)),
  );
  return [...members, ...near].map((meant) => ({
    line,
    meant,
    source: lines.with(line - 1, renamed(lines[line - 1]!, '(?<![\\w$]|[^.]\\.)', written, meant)).join(''),
    fact: `On line ${line}, there is no variable or function named ${code(written)}.`,
    // Reading a field that is not there throws nothing, so to get further proves little.
    mustPass: members.includes(meant) && !new RegExp(`this\\.${pattern(written)}\\b`).test(text),
  }));
}

function methodGuesses(text: string, { verdict, message: meant }: Halt): Guess[] {
  if (verdict !== 'missing-function' || !meant) return [];
  const lines = withoutComments(text).split(LINE_STARTS);
  return nearNames(meant, namesIn(text)).flatMap((written) => {
    const declaration = new RegExp(`(?<![\\w$.])${pattern(written)}\\s*[(<=]`);
    const line = lines.findIndex((each) => declaration.test(each)) + 1;
    const fact = `Line ${line} has ${code(written)}, and the class has no method named ${code(meant)}.`;
    return line ? { line, meant, fact, source: renamed(text, '(?<![\\w$])', written, meant) } : [];
  });
}

function fieldGuesses(text: string, { absent }: Observations): Guess[] {
  return absent
    .toSorted((a, b) => Number(a.isEverThere) - Number(b.isEverThere))
    .flatMap(({ line, owner, name: written, use, names, isEverThere }) =>
      nearNames(written, names)
        .slice(0, 2)
        .map((meant) => ({
          line,
          meant,
          source: renamed(text, '(?<=\\.)', written, meant),
          fact: `On line ${line}, ${code(owner)} has no ${use === 'call' ? 'method' : 'field'} named ${code(written)}.`,
          mustPass: isEverThere,
        })),
    );
}

/** Whether the shown input now passes, or at least no longer goes wrong in that way. */
async function helps(evidence: Evidence, { source, meant, mustPass }: Guess): Promise<boolean> {
  const { shown } = evidence;
  const cases = [...shown.earlier, shown.testCase].map((each) => ({ ...each, ...forScreening(each, false) }));
  const trial = await tryInTurn({ ...evidence, text: source }, cases);
  if (!failed(trial)) return true;
  if (mustPass || trial.finding.verdict === 'compile-error') return false;
  const [before, after] = [haltOf(shown), haltOf(trial)];
  if (after?.verdict === 'step-limit' && before?.verdict === 'depth-limit') return false;
  if (after && namesIn(after.message).includes(meant.replace('this.', ''))) return false;
  return trial.finding.message !== shown.finding.message;
}

/** A name that is not there, and the name that was probably meant. */
export async function findMisspelling(
  evidence: Evidence,
  seen: Observations,
): Promise<PlainError | undefined> {
  const { text, shown } = evidence;
  const halt = haltOf(shown);
  const guesses = [
    ...(halt ? [...variableGuesses(evidence, halt), ...methodGuesses(text, halt)] : []),
    ...fieldGuesses(text, seen),
  ];
  for (const guess of guesses.slice(0, GUESSES_TRIED)) {
    if (await helps(evidence, guess))
      return {
        line: guess.line,
        text: `${guess.fact} Did you mean ${code(guess.meant)}?`,
        summary: NO_SUCH_NAME,
        namesTheCure: true,
      };
  }
  return undefined;
}
