import type { Demand, Signature, TestCase } from '../../shared/exercise-version.ts';
import { unpack } from '../../shared/snapshot/pack.ts';
import type { Structure } from '../../shared/structures/structure.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { answerType, structureOf, structuresOf } from '../exercise/signature.ts';
import type { Answer } from './answer.ts';
import { isNode, nameOf, reachableNodes } from './flaws.ts';

interface Evidence {
  structure: Structure | undefined;
  answer: Answer;
  /** The handed-in objects as they were, by id. */
  before: Fields[];
  /** The ids of the handed-in nodes. */
  nodeIds: number[];
  answerNodes: Set<object>;
}

/** A handed-in object that is not as it was, and its first field that was added or has changed. */
interface Change {
  id: number;
  field: string | undefined;
}

/** The first change to the input that the demands forbid. */
export function forbiddenChange(demands: Demand[], answer: Answer, before: Fields[]): Change | undefined {
  const mayAdd = !demands.includes('input-unchanged');
  if (mayAdd && !demands.includes('keeps-input')) return undefined;
  const twins = new Map<unknown, object>(before.map((object, id) => [object, answer.handed[id]!]));
  for (const id of answer.changed) {
    const [was, now] = [before[id]!, answer.handed[id] as Fields];
    const added = Object.keys(now).find((key) => !(key in was));
    const altered = Object.keys(was).find((key) => now[key] !== (twins.get(was[key]) ?? was[key]));
    if (!mayAdd) return { id, field: added ?? altered };
    if (altered !== undefined || !isNode(was)) return { id, field: altered };
  }
  return undefined;
}

function describeChange({ structure, before, nodeIds }: Evidence, { id, field }: Change): string {
  if (!structure || !nodeIds.includes(id)) return 'an array, a Map or an object in it was changed';
  const name = nameOf(structure, before[id]!);
  if (field && !(field in before[id]!)) return `${name} was given a field "${field.slice(0, 40)}"`;
  return `the ${field ?? 'fields'} of ${name} was changed`;
}

const inputUnder = (demand: Demand) => (evidence: Evidence) => {
  const change = forbiddenChange([demand], evidence.answer, evidence.before);
  return change && `The input must stay as it was, but ${describeChange(evidence, change)}.`;
};

const judges: Record<Demand, (evidence: Evidence) => string | false | undefined> = {
  'input-unchanged': inputUnder('input-unchanged'),
  'keeps-input': inputUnder('keeps-input'),

  'in-place'({ structure, answer, before, answerNodes }) {
    const ids = new Map(answer.handed.map((object, id) => [object, id]));
    for (const node of answerNodes) {
      const was = before[ids.get(node) ?? -1];
      if (!was)
        return `The answer must be made of the nodes that were handed in, but its ${nameOf(structure!, node)} is new.`;
      if (structure!.label(was) !== structure!.label(node)) {
        return `Change the links between the nodes, not their values: ${nameOf(structure!, was)} now holds another value.`;
      }
    }
    return undefined;
  },

  'keeps-nodes'({ structure, answer, before, nodeIds, answerNodes }) {
    const lost = nodeIds.find((id) => !answerNodes.has(answer.handed[id]!));
    return (
      lost !== undefined &&
      `The answer must keep the very nodes that were handed in, but ${nameOf(structure!, before[lost]!)} is gone or is a copy.`
    );
  },

  'no-shared-node'({ structure, answer, before, nodeIds, answerNodes }) {
    const shared = nodeIds.find((id) => answerNodes.has(answer.handed[id]!));
    return (
      shared !== undefined &&
      `The answer must share no node with the input, but ${nameOf(structure!, before[shared]!)} is in both.`
    );
  },
};

/** The first demand that a function's well-formed answer does not meet. */
export function unmetDemand(
  signature: Signature,
  demands: Demand[],
  testCase: TestCase,
  answer: Answer,
): string | undefined {
  const open = demands.filter((demand) =>
    demand === 'input-unchanged' || demand === 'keeps-input' ? answer.changed.length > 0 : !answer.endedEarly,
  );
  if (open.length === 0) return undefined;
  const before = unpack(testCase.packed).objects as Fields[];
  const answerStructure = structureOf(answerType(signature, testCase.input));
  const evidence: Evidence = {
    structure: structuresOf(signature)[0],
    answer,
    before,
    nodeIds: before.flatMap((object, id) => (isNode(object) && object.constructor !== Object ? id : [])),
    answerNodes: answerStructure ? reachableNodes(answerStructure, [answer.value].flat()) : new Set(),
  };
  for (const demand of open) {
    const message = judges[demand](evidence);
    if (message) return message;
  }
  return undefined;
}
