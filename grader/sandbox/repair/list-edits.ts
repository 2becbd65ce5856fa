import type { Node } from 'oxc-parser';
import type { EditsJob } from '../../shared/protocol/jobs.ts';
import type { EditList, Write } from '../../shared/protocol/repair.ts';
import { Code } from './code.ts';
import { Editor } from './editor.ts';
import { editWithPieces } from './edits/borrowed.ts';
import { editConditions } from './edits/conditions.ts';
import { editGaps } from './edits/insertions.ts';
import { editNames } from './edits/names.ts';
import { editOperators } from './edits/operators.ts';
import { repeatEdits } from './edits/repeated.ts';
import { editStatements } from './edits/statements.ts';
import { editValues } from './edits/values.ts';
import { fieldOf } from './syntax.ts';

const MAX_EDITS = 8000;

export const NO_EDITS: EditList = { sites: [], writes: [], edits: [] };

/** Try-out code is no part of the answer. */
function isAnswer(code: Code, node: Node): boolean {
  const statement = code.ancestorsOf(node).at(-2) ?? node;
  return statement.type.endsWith('Declaration') || code.functionOf(node) !== undefined;
}

function writeIn(editor: Editor, node: Node): Write | undefined {
  const { code } = editor;
  const [user, site] = [code.userOf(node), editor.siteOf(node)];
  if (node.type !== 'MemberExpression' || site === undefined || code.isRead(node)) return undefined;
  if (user.type === 'MemberExpression' || user.type === 'CallExpression') return undefined;
  return {
    start: node.start,
    end: node.end,
    site,
    line: code.lineOf(node.start),
    field: fieldOf(node) ?? null,
  };
}

/** For a source that is known to compile. */
export function listEdits({ source, pieces, costs, nodeNames }: EditsJob): EditList {
  const code = new Code(source, nodeNames);
  if (code.isTooLong) return NO_EDITS;
  const editor = new Editor(code, costs.below);
  const nodes = code.nodes.filter((node) => isAnswer(code, node));
  const apply = (edit: (editor: Editor, node: Node) => void): void => {
    for (const node of nodes) if (editor.count < MAX_EDITS) edit(editor, node);
  };
  [editOperators, editValues, editNames, editConditions, editStatements].forEach(apply);
  repeatEdits(editor);
  apply((_, node) => node.type === 'BlockStatement' && editGaps(editor, node));
  apply((_, node) => editWithPieces(editor, node, pieces));
  const { sites, edits } = editor.list;
  const writes = nodes.flatMap((node) => writeIn(editor, node) ?? []);
  return { sites, writes, edits: edits.filter(({ cost }) => cost >= costs.from) };
}
