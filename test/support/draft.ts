import { succeeded } from './course.ts';
import type { SignedInClient } from './users.ts';

let started = 0;

/** A draft made through the API, by default from the template. */
export async function addDraft(author: SignedInClient, beginning: object = {}) {
  const draft = await succeeded(author.api('POST', '/drafts', { name: `sample-${++started}`, ...beginning }));
  const path = `/drafts/${draft.id}`;
  const read = () => succeeded(author.api('GET', path));
  return {
    id: draft.id as number,
    name: draft.name as string,
    /** As they were at first. */
    files: draft.files as Record<string, string>,
    /** In the API. Its page is the same under /authoring. */
    path,
    read,
    /** Saves some files over the others; undefined removes one. */
    async edit(changes: Record<string, string | undefined>) {
      const { revision, files } = await read();
      return succeeded(
        author.api('POST', `${path}/revisions`, { revision, files: { ...files, ...changes } }),
      );
    },
    async publish(options: object = {}) {
      return (await succeeded(author.api('POST', `${path}/publications`, options))).published;
    },
  };
}

/** The template's reference, with a branch that none of its tests reaches. */
export const untestedBranch = `export function treeSum(root: TreeNode | null): number {
  if (root === null) return 0;
  if (Number.isNaN(root.val)) return root.val;
  return root.val + treeSum(root.left) + treeSum(root.right);
}
`;
