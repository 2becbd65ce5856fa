import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { parseSync } from 'oxc-parser';
import { transform, transformSync, type TransformOptions } from 'oxc-transform';
import type { Location } from '../../shared/result.ts';
import { causeInPastedText } from './pasted-faults.ts';
import { Positions } from './positions.ts';

const FILE = 'source.ts';

const options: TransformOptions = {
  sourceType: 'unambiguous',
  // Imports stay, to be judged by name. Fields are assigned, as most courses' and sites' compilers have it.
  typescript: { onlyRemoveTypeImports: true, removeClassFieldsWithoutInitializer: true },
  assumptions: { setPublicClassFields: true },
};

export interface Stripped {
  source: string;
  javascript: string;
  /** Where an offset in `javascript` is in the source. */
  locate: (offset: number) => Location | undefined;
}

export interface SyntaxFault {
  message: string;
  location?: Location;
}

/** Types that clash are a type error, which never changes a grade; so they are blanked out, keeping positions. */
function withoutTypeDeclarations(source: string): string {
  return parseSync(FILE, source).program.body.reduce((text, statement) => {
    const { type } = (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
    if (type !== 'TSTypeAliasDeclaration' && type !== 'TSInterfaceDeclaration') return text;
    const { start, end } = statement;
    return `${text.slice(0, start)};${text.slice(start + 1, end).replace(/[^\r\n]/g, ' ')}${text.slice(end)}`;
  }, source);
}

function locator(source: string, javascript: string): Stripped['locate'] {
  let map: TraceMap | undefined;
  let positions: Positions | undefined;
  return (offset) => {
    // Most submissions never need a source map, so it is made on the first error.
    map ??= new TraceMap({
      ...transformSync(FILE, source, { ...options, sourcemap: true }).map!,
      version: 3,
    });
    positions ??= new Positions(javascript);
    const { line, column } = positions.locationOf(offset);
    const before = originalPositionFor(map, { line, column: column - 1 });
    const found = before.line
      ? before
      : originalPositionFor(map, { line, column: 0, bias: LEAST_UPPER_BOUND });
    return found.line ? { line: found.line, column: found.column + 1 } : undefined;
  };
}

export async function stripTypes(source: string): Promise<Stripped | SyntaxFault> {
  // Off the main thread, which must keep reporting the process's use of CPU.
  const { code, errors } = await transform(FILE, source, options);
  const fault = errors.find((error) => (error.severity as string) === 'Error');
  // With code there are at most faults that only a type checker minds; the engine refuses the others.
  if (code !== '' || !fault) return { source, javascript: code, locate: locator(source, code) };

  const clash = errors.find(({ message }) => message.includes('already been declared'));
  const blanked = clash ? withoutTypeDeclarations(source) : source;
  if (blanked !== source) return stripTypes(blanked);
  const positions = new Positions(source);
  // This library counts bytes.
  const offsets = (clash ?? fault).labels.map(
    ({ start }) => Buffer.from(source).subarray(0, start).toString().length,
  );
  const offset = clash ? offsets.at(-1) : offsets[0];
  const lines = clash && offsets.map((each) => positions.locationOf(each).line);
  const words = (clash ?? fault).message.replace(/\.?$/, '.');
  return {
    message: lines
      ? `${words} It is on line ${lines.join(' and on line ')}: keep one, or rename one.`
      : (causeInPastedText(source, offset) ?? words),
    ...(offset !== undefined && { location: positions.locationOf(offset) }),
  };
}
