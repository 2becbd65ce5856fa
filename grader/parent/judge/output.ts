import { limits } from '../../shared/limits.ts';

/** What the code printed, cut at the limit with a notice. */
export function shownOutput(output: string): string {
  const bytes = Buffer.from(output);
  if (bytes.length <= limits.outputBytes) return bytes.toString();
  const start = bytes
    .subarray(0, limits.outputBytes)
    .toString()
    .replace(/\uFFFD$/, '');
  return `${start}\n[The output was cut at ${limits.outputBytes / 1024} KiB.]\n`;
}
