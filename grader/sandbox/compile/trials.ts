// A trial is try-out code that has to stay, since what it calls changes the answer's variables. It may fail.
import type { Node } from 'oxc-parser';
import type { Edits } from './edits.ts';
import { isInert, isPrinted } from './effects.ts';
import { callablesIn } from './exports.ts';
import { writtenBy, type Statement, type Use } from './free-names.ts';
import type { Reserved } from './names.ts';
import type { Visitor } from './walk.ts';

/** `roots` are the names that the grader and other files ask for. What sets up their variables is no trial. */
export function trialsAmong(statements: Statement[], roots: string[]): Node[] {
  const declaring = Map.groupBy(
    statements.flatMap((statement) => statement.declares.map((name) => ({ name, statement }))),
    ({ name }) => name,
  );
  const declarations = (name: string): Statement[] =>
    (declaring.get(name) ?? []).map((each) => each.statement);
  const usesBy = (name: string): Use[] => declarations(name).flatMap(({ uses }) => uses);
  const ofTheAnswer = new Set(roots);
  for (const name of ofTheAnswer) for (const { node } of usesBy(name)) ofTheAnswer.add(node.name);

  function touchesTheAnswer(use: Use): boolean {
    const { name } = use.node;
    if (writtenBy(use)) return ofTheAnswer.has(name) || !declaring.has(name);
    const isVariable = declarations(name).some(({ node }) => !callablesIn(node).includes(name));
    return ofTheAnswer.has(name) && isVariable && !isPrinted(use);
  }

  function isTrial(statement: Statement): boolean {
    if (isInert(statement.node) || /^(Export|Class)/.test(statement.node.type)) return false;
    if (statement.declares.some((name) => ofTheAnswer.has(name))) return false;
    const reached = new Set([statement]);
    for (const { uses } of reached)
      for (const use of uses) {
        if (touchesTheAnswer(use)) return false;
        if (ofTheAnswer.has(use.node.name)) continue;
        for (const other of declarations(use.node.name)) if (isInert(other.node)) reached.add(other);
      }
    return true;
  }

  return statements.filter(isTrial).map(({ node }) => node);
}

/** Lets the file go on loading when one of them fails. A variable that it declares is then undefined. */
export function forgiveTrials(trials: Node[], edits: Edits, { record, value }: Reserved): Visitor {
  const forgiving = `}catch(${value}){${record}.forgive(${value})}`;
  const statements = new Set(trials.filter(({ type }) => type !== 'VariableDeclaration'));
  const values = new Set<Node | null>(
    trials.flatMap((node) => ('declarations' in node ? node.declarations.map(({ init }) => init) : [])),
  );
  return (node) => {
    if (statements.has(node)) return edits.wrap(node, 'try{', forgiving);
    return values.has(node) ? edits.wrap(node, '(()=>{try{return(', `)${forgiving}})()`) : undefined;
  };
}
