export function outline(root: NaryNode | null): string {
  // Your code here.
  return '';
}
