import { parseSync } from 'oxc-parser';
import type { Purpose } from '../../shared/protocol/purpose.ts';
import type { Location } from '../../shared/result.ts';
import { providedClasses } from '../../shared/structures/classes.ts';
import { addMeter, refuseUnmeterable } from './add-meter.ts';
import { addProbes } from './add-probes.ts';
import { addSigns } from './add-signs.ts';
import { addTracing } from './add-tracing.ts';
import { addWatches } from './add-watches.ts';
import { chargeCopies } from './charge-copies.ts';
import { CompileError } from './compile-error.ts';
import { Edits } from './edits.ts';
import { callablesIn, markTryOutCode, replaceExports } from './exports.ts';
import { refuseOtherImports, replaceImports } from './imports.ts';
import { afterDirectives, reserveNames } from './names.ts';
import { markPortable } from './portable.ts';
import { Positions } from './positions.ts';
import { stripTypes, type Stripped, type SyntaxFault } from './strip-types.ts';
import { together, walk } from './walk.ts';

export interface Compiled {
  /** A script that evaluates to a ModuleFactory. */
  script: string;
  /** The top-level functions and classes. */
  names: string[];
  /** From an offset that the meter reported to the source. */
  locate: Stripped['locate'];
  /** From a place in `script` to the source. */
  locateInScript(place: Location): Location | undefined;
}

function instrument(
  { source, javascript, locate }: Stripped,
  entryNames: string[],
  purpose: Purpose,
): Compiled {
  const { program, errors } = parseSync('source.js', javascript, { sourceType: 'unambiguous' });
  // Any other error may have left part of the source out of the tree, and so out of the meter's reach.
  const fault = errors.find(({ message }) => !message.startsWith('Duplicated export'));
  if (fault) throw new CompileError(fault.message.replace(/\.?$/, '.'), fault.labels[0]?.start);

  const reserved = reserveNames(javascript);
  const edits = new Edits();
  if (program.hashbang) edits.replace(program.hashbang, '');
  if (purpose === 'author') markPortable(program, javascript, edits);
  const top = afterDirectives(program.body, program.hashbang?.end ?? 0);
  const prologue = edits.reserve(top);
  prologue.text += replaceImports(program, source, edits, reserved, purpose === 'author');
  prologue.text += replaceExports(program, edits, reserved, [...entryNames, ...Object.keys(providedClasses)]);
  markTryOutCode(program, edits, reserved);

  const metering = addMeter(edits, reserved);
  const visitors = [refuseOtherImports, refuseUnmeterable()];
  visitors.push(purpose === 'watch' ? addWatches(edits, reserved, metering) : metering);
  if (purpose === 'charged' || purpose === 'repair') visitors.push(chargeCopies(edits, reserved));
  const lineOf = (offset: number): number => locate(offset)?.line ?? 0;
  if (purpose === 'replay') visitors.push(addTracing(edits, reserved, lineOf));
  if (purpose === 'probe')
    visitors.push(addSigns(edits, reserved, javascript), addProbes(edits, reserved, javascript, lineOf));
  walk(program, together(...visitors));

  const { meter, record, depth, value } = reserved;
  const opening = `(function(${meter},${record},module,exports){let ${depth}=-1,${value};return function(){`;
  const script = `${opening}${edits.apply(javascript)}\n}})`;
  return {
    script,
    names: [...new Set(program.body.flatMap(callablesIn))],
    locate,
    locateInScript: (place) =>
      locate(edits.originalOffset(new Positions(script).offsetOf(place) - opening.length)),
  };
}

/** TypeScript to metered JavaScript. The parser is native and can crash, so only a sandbox process calls this. */
export async function compile(
  source: string,
  entryNames: string[],
  purpose: Purpose,
): Promise<Compiled | SyntaxFault> {
  const stripped = await stripTypes(source);
  if ('message' in stripped) return stripped;
  try {
    return instrument(stripped, entryNames, purpose);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return {
      message: error.message,
      location: error.offset === undefined ? undefined : stripped.locate(error.offset),
    };
  }
}
