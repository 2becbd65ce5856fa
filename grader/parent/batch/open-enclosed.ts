import { isGradescopeList, isZip, type ListedFile } from '../source/listed-file.ts';
import { listInnerZip, type Allowance } from './list-zip.ts';

interface GradescopeEntry {
  ':submitters'?: { ':name'?: unknown }[];
}

/** The names for each `submission_<id>` folder. */
async function readSubmitters(file: ListedFile): Promise<Map<string, string>> {
  const content = file.read();
  if ('unreadable' in content) throw new Error(content.unreadable);
  const { parse } = await import('yaml');
  // Ruby marks a name with accents as `!binary`, which is YAML's `!!binary`.
  const text = Buffer.from(content.source).toString().replaceAll(': !binary ', ': !!binary ');
  const entries = parse(text, { logLevel: 'error', maxAliasCount: -1 }) as Record<string, GradescopeEntry>;
  return new Map(
    Object.entries(entries).flatMap(([folder, entry]) => {
      const names = (entry[':submitters'] ?? []).flatMap(({ ':name': name }) =>
        typeof name === 'string' || name instanceof Uint8Array ? Buffer.from(name).toString() : [],
      );
      return names.length > 0 ? [[folder, names.join(', ').normalize()] as const] : [];
    }),
  );
}

/** Reads the students' own zips and Gradescope's list of names. One that cannot be read spoils nothing else. */
export async function openEnclosed(
  files: ListedFile[],
  allowance: Allowance,
  notify: (notice: string) => void,
): Promise<void> {
  const advice = 'That is what the rest of the download leaves. Unpack this zip, and grade its folder.';
  // The smallest first, so that one student's huge zip cannot use up what the others need.
  for (const file of files.filter(isZip).sort((a, b) => (a.size ?? 0) - (b.size ?? 0))) {
    try {
      file.zipped = await listInnerZip(file.read(), allowance, advice);
    } catch (error) {
      file.refusal = (error as Error).message;
    }
  }
  for (const file of files.filter(isGradescopeList)) {
    file.submitters = await readSubmitters(file).catch(() => {
      notify(`${file.parts.join('/')} could not be read, so its students go by their folders' names.`);
      return new Map<string, string>();
    });
  }
}
