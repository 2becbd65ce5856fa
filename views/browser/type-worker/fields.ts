import ts from 'typescript';

const mostFields = 12;

function nodeAt(node: ts.Node, position: number): ts.Node {
  const child = node.forEachChild((each) =>
    each.getStart() <= position && position < each.getEnd() ? each : undefined,
  );
  return child ? nodeAt(child, position) : node;
}

/** The fields of the class or object type that is named there, or that the value there has. None for built-in types. */
export function fieldsAt(
  program: ts.Program,
  path: string,
  position: number,
  isBuiltIn: (path: string) => boolean,
): string[] {
  const checker = program.getTypeChecker();
  const named = checker
    .getTypeAtLocation(nodeAt(program.getSourceFile(path)!, position))
    .getNonNullableType();
  const type = named.getConstructSignatures()[0]?.getReturnType() ?? named;
  const declarations = type.getSymbol()?.getDeclarations() ?? [];
  if (declarations.length === 0 || declarations.some((each) => isBuiltIn(each.getSourceFile().fileName)))
    return [];
  const fields = type
    .getProperties()
    .filter(({ flags }) => flags & ts.SymbolFlags.PropertyOrAccessor)
    .map(
      (field) => `${checker.symbolToString(field)}: ${checker.typeToString(checker.getTypeOfSymbol(field))};`,
    );
  return fields.length > mostFields ? [...fields.slice(0, mostFields), '…'] : fields;
}
