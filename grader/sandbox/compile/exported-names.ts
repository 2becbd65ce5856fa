import type { ModuleExportName, Node } from 'oxc-parser';
import { boundNames } from './names.ts';
import type { Unit } from './unit.ts';

export function spelling(name: ModuleExportName): string {
  return name.type === 'Identifier' ? name.name : name.value;
}

/** What a statement exports of its file's own variables. A default export without a name has none. */
export function ownExports(node: Node): [exported: string, local: string | undefined][] {
  if (node.type === 'ExportDefaultDeclaration') return [['default', boundNames(node)[0]]];
  if (node.type !== 'ExportNamedDeclaration' || node.source) return [];
  return [
    ...boundNames(node).map((name): [string, string] => [name, name]),
    ...node.specifiers.map(({ exported, local }): [string, string] => [spelling(exported), spelling(local)]),
  ];
}

function namesExportedBy(node: Node): string[] {
  if (node.type === 'ExportAllDeclaration') return node.exported ? [spelling(node.exported)] : [];
  if (node.type === 'ExportNamedDeclaration' && node.source)
    return node.specifiers.map(({ exported }) => spelling(exported));
  return ownExports(node).map(([name]) => name);
}

function usesCommonJs(javascript: string, { start, end }: Node): boolean {
  return /\bmodule\s*[.[]|\bexports\s*[.[,]/.test(javascript.slice(start, end));
}

export type MayExport = (unit: Unit, name: string) => boolean;

/** Reads the files as they are now. What a file puts on `exports` shows only when it runs, so it may export anything. */
export function exportTable(units: Unit[], javascript: string): MayExport {
  const table = new Map(
    units.map((unit) => {
      const { body } = unit.program;
      const passesOn = body.flatMap((node) =>
        node.type === 'ExportAllDeclaration' && !node.exported
          ? (unit.targets.get(node.source.value) ?? [])
          : [],
      );
      const isCommonJs = usesCommonJs(javascript, unit.program);
      return [unit, { names: new Set(body.flatMap(namesExportedBy)), passesOn, isCommonJs }];
    }),
  );
  return (unit, name) => {
    const sources = new Set([unit]);
    for (const source of sources) {
      const { names, passesOn, isCommonJs } = table.get(source)!;
      if (isCommonJs || names.has(name)) return true;
      if (name !== 'default') passesOn.forEach((other) => sources.add(other));
    }
    return false;
  };
}
