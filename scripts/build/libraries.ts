import { mkdirSync, writeFileSync } from 'node:fs';
import { parseSync } from 'oxc-parser';
import { addMeter } from '../../grader/sandbox/compile/add-meter.ts';
import { Edits } from '../../grader/sandbox/compile/edits.ts';
import { reserveNames } from '../../grader/sandbox/compile/names.ts';
import { walk } from '../../grader/sandbox/compile/walk.ts';
import { libraries, scriptOf, type Library } from '../../grader/shared/libraries.ts';
import { bundle } from './bundle.ts';

/** A script that evaluates to a LibraryFactory. It counts steps as a submission does, but names no place of its own. */
async function meteredScript(library: Library): Promise<string> {
  const { outputFiles } = await bundle(library, {
    entryPoints: [library],
    write: false,
    format: 'iife',
    globalName: 'library',
    // Lodash looks for the global object under this name.
    define: { self: 'globalThis', define: 'undefined' },
    minifyWhitespace: true,
    legalComments: 'eof',
  });
  const javascript = outputFiles![0]!.text;
  const [reserved, edits] = [reserveNames(javascript), new Edits()];
  walk(
    parseSync('library.js', javascript).program,
    addMeter(edits, reserved, () => 'undefined'),
  );
  const { meter, depth, value } = reserved;
  return `(function(${meter}){"use strict";let ${depth}=-1,${value};${edits.apply(javascript)}\nreturn library})`;
}

export async function buildLibraries(): Promise<void> {
  mkdirSync('dist/sandbox/libraries', { recursive: true });
  for (const library of Object.keys(libraries) as Library[])
    writeFileSync(`dist/sandbox/${scriptOf(library)}`, await meteredScript(library));
}
