import { parseSync, type Node, type Program } from 'oxc-parser';
import { finderOf, resolveImport } from '../../shared/project/resolve.ts';
import { splitFiles } from '../../shared/project/text.ts';
import type { Location } from '../../shared/result.ts';
import { CompileError } from './compile-error.ts';
import { requiredPath } from './imports.ts';
import { boundNames } from './names.ts';
import { stripTypes, type SyntaxFault } from './strip-types.ts';
import type { Unit } from './unit.ts';
import { walk } from './walk.ts';

export interface Units {
  /** The entry first. */
  units: Unit[];
  javascript: string;
  /** From an offset in `javascript` to the source, whose lines are counted through all its files. */
  locate: (offset: number) => Location | undefined;
}

export function specifierOf(node: Node): string | undefined {
  const isImport = /^(Import|ExportAll|ExportNamed)Declaration$/.test(node.type) && 'source' in node;
  return isImport ? (node.source as { value: string } | null)?.value : requiredPath(node);
}

function parseFrom(start: number, javascript: string): Program {
  const padded = ' '.repeat(start) + javascript;
  const { program, errors } = parseSync('source.js', padded, { sourceType: 'unambiguous' });
  // Any other error may have left part of the source out of the tree, and so out of the meter's reach.
  const fault = errors.find(({ message }) => !message.startsWith('Duplicated export'));
  if (fault) throw new CompileError(fault.message.replace(/\.?$/, '.'), fault.labels[0]?.start);
  return Object.assign(program, { start: program.hashbang?.end ?? start, end: padded.length });
}

/** Strips and parses the entry, each file that declares one of the `provided` classes, and whatever those import. */
export async function readUnits(whole: string, provided: string[]): Promise<Units | SyntaxFault> {
  const isProvided = (name: string): boolean => provided.includes(name);
  const isWanted = (text: string): boolean =>
    [...text.matchAll(/\bclass\s+(?=([\w$]+))/g)].some((match) => isProvided(match[1]!));
  const files = new Map(splitFiles(whole).map((file) => [file.path, file]));
  const find = finderOf([...files.keys()]);
  const paths = new Set([...files.keys()].filter((path, at) => at === 0 || isWanted(files.get(path)!.text)));
  const units = new Map<string, Unit>();
  const links: [from: Unit, specifier: string, path: string][] = [];
  const locators: { start: number; locate: Units['locate'] }[] = [];
  const locate: Units['locate'] = (offset) =>
    locators.findLast(({ start }) => start <= offset)?.locate(offset);
  let javascript = '';

  try {
    for (const path of paths) {
      const { text, firstLine } = files.get(path)!;
      const inWhole = (at?: Location): Location | undefined => at && { ...at, line: at.line + firstLine - 1 };
      const stripped = await stripTypes(text);
      if ('message' in stripped) return { ...stripped, location: inWhole(stripped.location) };
      if (units.size > 0) javascript += '\n';
      const start = javascript.length;
      javascript += stripped.javascript;
      locators.push({ start, locate: (offset) => inWhole(stripped.locate(offset - start)) });
      const program = parseFrom(start, stripped.javascript);
      const declares = new Set(program.body.flatMap(boundNames));
      const unit: Unit = {
        index: units.size,
        path,
        source: stripped.source,
        program,
        declares,
        targets: new Map(),
        isProvided,
      };
      units.set(path, unit);
      if (path === '') break;
      walk(program, (node) => {
        const specifier = specifierOf(node);
        const target = specifier && resolveImport(path, specifier, find);
        if (!target) return;
        paths.add(target);
        links.push([unit, specifier, target]);
      });
    }
  } catch (error) {
    return faultOf(error, locate);
  }
  for (const [unit, specifier, path] of links) unit.targets.set(specifier, units.get(path)!);
  return { units: [...units.values()], javascript, locate };
}

/** Throws any error but a CompileError again. */
export function faultOf(error: unknown, locate: Units['locate']): SyntaxFault {
  if (!(error instanceof CompileError)) throw error;
  return { message: error.message, location: error.offset === undefined ? undefined : locate(error.offset) };
}
