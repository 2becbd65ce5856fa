import { decodeLines } from '../../../grader/parent/source/decode.ts';
import { InputError } from '../../../grader/shared/input-error.ts';

const GUESSED = 'The file is not UTF-8, so it was read as Windows-1252. Check the names with accents.';

export function decodeText(bytes: Buffer): { text: string; notices: string[] } {
  const decoded = decodeLines(bytes);
  if (!decoded) throw new InputError('The file is not a table. Save the list as CSV or .xlsx.');
  if ('mixedLine' in decoded) {
    throw new InputError(
      `Row ${decoded.mixedLine} mixes two text encodings. Save the file again as "CSV UTF-8".`,
    );
  }
  return { text: decoded.text, notices: decoded.isWindows1252 ? [GUESSED] : [] };
}
