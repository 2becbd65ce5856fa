export const serialize = (root: TreeNode | null): string => JSON.stringify(root);

export const deserialize = (text: string): TreeNode | null => JSON.parse(text);
