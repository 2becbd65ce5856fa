// For this folder's type check, the classes that single exercises describe with t.linked.

declare class AvlNode {
  val: number;
  left: AvlNode | null;
  right: AvlNode | null;
  height: number;
  constructor(val?: number, left?: AvlNode | null, right?: AvlNode | null, height?: number);
}

declare class RandomNode {
  val: number;
  next: RandomNode | null;
  random: RandomNode | null;
  constructor(val?: number, next?: RandomNode | null, random?: RandomNode | null);
}
