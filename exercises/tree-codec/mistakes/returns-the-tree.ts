// `serialize` hands back something other than a string. Only text can be saved or sent: how would you write the tree down?
export function serialize(root: TreeNode | null): TreeNode | null {
  return root;
}

export function deserialize(text: TreeNode | null): TreeNode | null {
  return text;
}
