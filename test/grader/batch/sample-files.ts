import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';

export type Files = Record<string, string | Buffer>;

const scratch = mkdtempSync(join(tmpdir(), 'treegrade-files-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files. A path that ends in a slash is an empty folder. */
export function folderOf(files: Files) {
  const folder = mkdtempSync(join(scratch, 'class-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(path.endsWith('/') ? join(folder, path) : dirname(join(folder, path)), { recursive: true });
    if (!path.endsWith('/')) writeFileSync(join(folder, path), content);
  }
  return folder;
}

export async function zipBytes(files: Files, options: Partial<yazl.Options> = {}) {
  const zip = new yazl.ZipFile();
  for (const [path, content] of Object.entries(files)) {
    if (path.endsWith('/')) zip.addEmptyDirectory(path);
    else zip.addBuffer(Buffer.from(content), path, options);
  }
  zip.end();
  return buffer(zip.outputStream);
}

export function saveZip(bytes: Buffer) {
  return join(folderOf({ 'submissions.zip': bytes }), 'submissions.zip');
}

export async function zipOf(files: Files) {
  return saveZip(await zipBytes(files));
}

export const rightAnswer = `
function closestValue(root: TreeNode | null, target: number): number | null {
  let best: number | null = null;
  const waiting = root ? [root] : [];
  for (const { val, left, right } of waiting) {
    const gain = best === null ? 1 : Math.abs(best - target) - Math.abs(val - target);
    if (gain > 0 || (gain === 0 && val < best!)) best = val;
    if (left) waiting.push(left);
    if (right) waiting.push(right);
  }
  return best;
}
`;

export const wrongAnswer = `
function closestValue(root: TreeNode | null, target: number): number | null {
  let best: number | null = null;
  for (let node = root; node; node = target < node.val ? node.left : node.right) {
    const gain = best === null ? 1 : Math.abs(best - target) - Math.abs(node.val - target);
    if (gain > 0 || (gain === 0 && node.val < best!)) best = node.val;
  }
  return best;
}
`;
