function valuesFrom(node: ListNode | null): number[] {
  return node ? [node.val, ...valuesFrom(node.next)] : [];
}

function without(node: ListNode, val: number): ListNode | null {
  return node.val === val ? node.next : new ListNode(node.val, without(node.next!, val));
}

export class LinkedList {
  head: ListNode | null = null;

  get size(): number {
    return valuesFrom(this.head).length;
  }

  add(val: number): void {
    this.head = new ListNode(val, this.head);
  }

  has(val: number): boolean {
    return valuesFrom(this.head).includes(val);
  }

  remove(val: number): boolean {
    if (!this.has(val)) return false;
    this.head = without(this.head!, val);
    return true;
  }

  [Symbol.iterator](): Iterator<number> {
    return valuesFrom(this.head).values();
  }
}
