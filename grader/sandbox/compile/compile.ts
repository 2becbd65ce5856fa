import type { Library } from '../../shared/libraries.ts';
import type { SandboxEvent } from '../../shared/protocol/jobs.ts';
import type { Purpose } from '../../shared/protocol/purpose.ts';
import type { Location } from '../../shared/result.ts';
import { providedClasses } from '../../shared/structures/classes.ts';
import { addMeter, refuseUnmeterable } from './add-meter.ts';
import { addProbes } from './add-probes.ts';
import { addSigns } from './add-signs.ts';
import { addTracing } from './add-tracing.ts';
import { addWatches } from './add-watches.ts';
import { chargeCopies } from './charge-copies.ts';
import { Edits } from './edits.ts';
import { exportTable } from './exported-names.ts';
import { callablesIn, replaceExports } from './exports.ts';
import { refuseOtherImports, replaceImports } from './imports.ts';
import { provideLibraries } from './libraries.ts';
import { link } from './link.ts';
import { afterDirectives, reserveNames } from './names.ts';
import { markPortable } from './portable.ts';
import { Positions } from './positions.ts';
import type { SyntaxFault } from './strip-types.ts';
import { removeTryOutCode, SOLUTION } from './try-out.ts';
import { faultOf, readUnits, type Units } from './units.ts';
import { together, walk } from './walk.ts';

export interface Compiled {
  /** A script that evaluates to a ModuleFactory. */
  script: string;
  /** The top-level functions and classes. */
  names: string[];
  /** Code was left out that would have run. */
  hasTryOutCode: boolean;
  libraries: Set<Library>;
  /** From an offset that the meter reported to the source. */
  locate: Units['locate'];
  /** From a place in `script` to the source. */
  locateInScript(place: Location): Location | undefined;
}

const MAX_NAMES = 20;

function instrument(
  { units, javascript, locate }: Units,
  entryNames: string[],
  provided: string[],
  purpose: Purpose,
): Compiled {
  const reserved = reserveNames(javascript);
  const { meter, record, linkage, depth, value } = reserved;
  const edits = new Edits();
  const isProject = units[0]!.path !== '';
  const mayExport = exportTable(units, javascript);
  const wanted = [...entryNames, SOLUTION, ...provided];
  const lineOf = (offset: number): number => locate(offset)?.line ?? 0;
  const parameters = `${meter},${record},module,exports`;
  const linking = isProject ? `,${linkage},require=${linkage}.require` : '';
  const fileOpening = `(function(${parameters}${linking}){let ${depth}=-1,${value};return function(){`;
  const fileClosing = '\n}})';
  const names = [...new Set(units[0]!.program.body.flatMap(callablesIn))];
  const isAnswer = purpose !== 'author' && entryNames.length > 0;
  const imported = new Set(units.flatMap(({ targets }) => [...targets.values()]));
  const libraries = new Set<Library>();
  let hasTryOutCode = false;

  for (const unit of units) {
    const { program, index } = unit;
    if (index > 0)
      edits.replace({ start: program.start - 1, end: program.start }, `${fileClosing},${fileOpening}`);
    if (program.hashbang) edits.replace(program.hashbang, '');
    if (purpose === 'author') markPortable(program, javascript, edits);
    const prologue = edits.reserve(afterDirectives(program.body, program.start));
    if (isAnswer && removeTryOutCode(unit, index === 0 ? entryNames : [], imported.has(unit), edits))
      hasTryOutCode = true;
    if (purpose !== 'author') prologue.text += provideLibraries(unit, libraries, edits, reserved);
    const linked = isProject ? link(unit, mayExport, index === 0 ? wanted : [], edits, reserved) : undefined;
    prologue.text += replaceImports(unit, edits, reserved, purpose === 'author');
    prologue.text += replaceExports(program, edits, reserved, wanted, linked?.imported);
    prologue.text += linked?.prologue ?? '';
    // The nodes that are handed in get the methods of a student's own class, even one imported only as a type.
    for (const other of index === 0 ? units.slice(1) : [])
      if ([...other.declares].some(unit.isProvided)) prologue.text += `${linkage}.require(${other.index});`;

    const metering = addMeter(edits, reserved);
    const visitors = [refuseOtherImports, refuseUnmeterable()];
    visitors.push(purpose === 'watch' ? addWatches(edits, reserved, metering) : metering);
    if (purpose === 'charged' || purpose === 'repair') visitors.push(chargeCopies(edits, reserved));
    if (purpose === 'replay') visitors.push(addTracing(edits, reserved, lineOf));
    if (purpose === 'probe')
      visitors.push(addSigns(edits, reserved, javascript), addProbes(edits, reserved, javascript, lineOf));
    if (linked) visitors.push(linked.visitor);
    walk(program, together(...visitors));
  }

  const opening = (isProject ? `(function(${parameters}){return ${record}.link([` : '') + fileOpening;
  const script = opening + edits.apply(javascript) + fileClosing + (isProject ? '])})' : '');
  return {
    script,
    names,
    hasTryOutCode,
    libraries,
    locate,
    locateInScript: (place) =>
      locate(edits.originalOffset(new Positions(script).offsetOf(place) - opening.length)),
  };
}

export function providedNames(ownClasses: string[] = []): string[] {
  return [...new Set([...Object.keys(providedClasses), ...ownClasses])];
}

/**
 * TypeScript to metered JavaScript. A project's text starts from its first file. The parser is native and can crash,
 * so only a sandbox process calls this.
 */
export async function compile(
  source: string,
  entryNames: string[],
  purpose: Purpose,
  ownClasses: string[] = [],
): Promise<Compiled | SyntaxFault> {
  const provided = providedNames(ownClasses);
  const units = await readUnits(source, provided);
  if ('message' in units) return units;
  try {
    return instrument(units, entryNames, provided, purpose);
  } catch (error) {
    return faultOf(error, units.locate);
  }
}

/** What the parent is told of a source that compiled. */
export function compiledEvent({ names, hasTryOutCode }: Compiled): SandboxEvent {
  return { type: 'compiled', names: names.slice(0, MAX_NAMES), hasTryOutCode };
}
