// Names that unpack on Windows, macOS and Linux, and that `treegrade grade` does not skip.
import { isIgnored } from '../../grader/parent/source/listed-file.ts';
import { folded } from '../../grader/shared/project/resolve.ts';
import type { HandedInWork } from '../coursework/handed-in-work.ts';

/** At four bytes each, these and what is added to them fit the 255 bytes of a file's name. */
const maxCharacters = 50;
const forbidden = /[<>:"/\\|?*\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const device = /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/i;

export function safeName(name: string): string {
  const characters = [...name.normalize().replace(forbidden, '_')];
  // The end is kept, for the sake of an extension.
  if (characters.length > maxCharacters)
    characters.splice(maxCharacters - 9, characters.length - maxCharacters + 1, '…');
  const safe = characters.join('').replace(/[. ]$/, '_');
  return safe === '' || isIgnored(safe) || device.test(safe) ? `_${safe}` : safe;
}

/** The number of the student's place in the course keeps namesakes apart. */
export function folderOf({ student, attempt, counts }: HandedInWork, withAttempt: boolean): string {
  const folder = `${safeName(student.name)} (${student.id})`;
  return withAttempt ? `${folder} attempt ${attempt}${counts ? ', counts' : ''}` : folder;
}

/** Names for the files of one project. Two that a file system would take for one are told apart. */
export function fileNamer(): (path: string) => string {
  const files = new Set<string>();
  const folders = new Set<string>();
  return (path) => {
    const parts = path.split('/').map(safeName);
    const name = parts.reduce((parent, part, index) => {
      const isFile = index === parts.length - 1;
      const isTaken = (key: string): boolean => files.has(key) || (isFile && folders.has(key));
      let free = part;
      for (let number = 2; isTaken(folded(`${parent}/${free}`)); number++) free = `${number}_${part}`;
      (isFile ? files : folders).add(folded(`${parent}/${free}`));
      return `${parent}/${free}`;
    }, '');
    return name.slice(1);
  };
}
