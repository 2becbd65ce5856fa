export function copyRandomList(head: RandomNode | null): RandomNode | null {
  // Your code here.
  return null;
}
