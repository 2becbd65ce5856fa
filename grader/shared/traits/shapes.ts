import type { GraphNode } from '../structures/classes.ts';
import { childrenOf, type Structure } from '../structures/structure.ts';
import type { Fields } from '../values/fields.ts';
import { about, LARGE, onlyIf, type Traits } from './trait.ts';
import { hasRepeats, oneBeginsAnother } from './values.ts';

/** More levels than this make a tree deep. */
const DEEP = 100;

export function treeTraits(tree: string, structure: Structure): Traits<Fields[]> {
  const isBinary = structure.layout === 'binary';
  const childCount = (node: Fields): number => childrenOf(structure, node).length;
  const hasOnly = (side: string) => (node: Fields) =>
    childCount(node) === 1 && structure.links(node).some(({ role, target }) => role === side && target);
  function height(nodes: Fields[]): number {
    let levels = 0;
    for (let level = nodes.slice(0, 1); level.length > 0; levels++)
      level = level.flatMap((node) => childrenOf(structure, node));
    return levels;
  }
  return [
    [`${tree} has only one node`, (nodes) => nodes.length === 1],
    ['a node has only one child', (nodes) => nodes.some((node) => childCount(node) === 1)],
    ...onlyIf<Fields[]>(isBinary, [
      ['a node has only a left child', (nodes) => nodes.some(hasOnly('left'))],
      ['a node has only a right child', (nodes) => nodes.some(hasOnly('right'))],
      ['a node has two children', (nodes) => nodes.some((node) => childCount(node) === 2)],
    ]),
    ...onlyIf<Fields[]>(!isBinary, [
      ['a node has several children', (nodes) => nodes.some((node) => childCount(node) > 1)],
      ['a node has more than two children', (nodes) => nodes.some((node) => childCount(node) > 2)],
    ]),
    [`${tree} is one chain`, (nodes) => nodes.length > 2 && nodes.every((node) => childCount(node) < 2)],
    [`${tree} has more than two levels`, (nodes) => height(nodes) > 2],
    [`${tree} is deep`, (nodes) => nodes.length > DEEP && height(nodes) > DEEP],
    [`${tree} is large`, (nodes) => nodes.length > LARGE],
  ];
}

export function listTraits(list: string): Traits<Fields[]> {
  return [
    [`${list} has only one node`, (nodes) => nodes.length === 1],
    [`${list} has exactly two nodes`, (nodes) => nodes.length === 2],
    [`${list} is long`, (nodes) => nodes.length > LARGE],
  ];
}

/** Asked of its words. */
export function trieTraits(trie: string): Traits<string[]> {
  return about(
    (words) => [...new Set(words)],
    [
      [`${trie} is empty`, (words) => words.length === 0],
      [`${trie} has only one word`, (words) => words.length === 1],
      ['a word is the empty string', (words) => words.includes('')],
      ['a word has only one letter', (words) => words.some((word) => [...word].length === 1)],
      ['one word begins with another', oneBeginsAnother],
      ['two words begin with the same letter', (words) => hasRepeats(words.map(([first]) => first))],
      [`${trie} is large`, (words) => words.join('').length > LARGE],
    ],
  );
}

export function reachedFrom(start: GraphNode): Set<GraphNode> {
  const reached = new Set([start]);
  for (const { edges } of reached) for (const { to } of edges) reached.add(to);
  return reached;
}

/** Takes away nodes that no edge leads to, until only cycles could be left. */
function hasCycle(nodes: GraphNode[]): boolean {
  const edgesIn = new Map(nodes.map((node) => [node, 0]));
  const count = (node: GraphNode, change: number): number =>
    edgesIn.set(node, edgesIn.get(node)! + change).get(node)!;
  for (const { edges } of nodes) for (const { to } of edges) count(to, 1);
  const free = nodes.filter((node) => edgesIn.get(node) === 0);
  for (const { edges } of free) for (const { to } of edges) if (count(to, -1) === 0) free.push(to);
  return free.length < nodes.length;
}

export function graphTraits(graph: string): Traits<GraphNode[]> {
  return [
    [`${graph} has only one node`, (nodes) => nodes.length === 1],
    [
      'an edge leads from a node to itself',
      (nodes) => nodes.some((node) => node.edges.some(({ to }) => to === node)),
    ],
    [`${graph} has a cycle`, hasCycle],
    ...about(
      (nodes: GraphNode[]) => nodes.flatMap(({ edges }) => edges),
      [
        [`${graph} has no edges`, (edges) => edges.length === 0],
        ['two edges lead to the same node', (edges) => hasRepeats(edges.map(({ to }) => to))],
        ['a weight is 0', (edges) => edges.some(({ weight }) => weight === 0)],
        ['a weight is negative', (edges) => edges.some(({ weight }) => weight < 0)],
      ],
    ),
    [`${graph} is large`, (nodes) => nodes.length > LARGE],
  ];
}
