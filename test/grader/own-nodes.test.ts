import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { pictureToText } from '../../grader/shared/drawing/text.ts';
import { sharedGrader } from './closest-value.ts';

const grader = sharedGrader();

function exercise(definition, solution, example) {
  const files = {
    'exercise.ts': `import { classExercise, field, functionExercise, inOrder, isSearchTree, listNodes, op, t } from 'treegrade/kit';
      const about = { title: 'T', topic: 'T', difficulty: 'easy',
        groups: [{ name: 'examples', points: 10, cases: 'examples' }, { name: 'more', points: 90, cases: { generated: 30 } }] };
      ${definition}`,
    'solution.ts': solution,
    'starter.ts': '',
    'statement.md': `\`\`\`example\n${example}\n\`\`\`\n`,
  };
  return { slug: 'trial', files };
}

async function feedbackOn(version, source) {
  const result = await grader.grade(version, source);
  return { ...result, ...(await grader.explain(version, source, result)) };
}

const drawn = ({ picture }) => pictureToText(picture);

describe('a list of Cell { data, link }', () => {
  const cells = "t.linked({ class: 'Cell', fields: { data: field.value(), link: field.next() } })";
  const DOUBLE = `function double(head) {
    if (head === null) return null;
    const rest = double(head.link);
    return new Cell(2 * head.data, rest);
  }`;
  const doubling = (type = cells, solution = DOUBLE) =>
    exercise(
      `const list = ${type};
      export default functionExercise({ ...about, name: 'double', parameters: { head: list }, returns: list,
        requires: { 'it is short': ({ head }) => listNodes(head).length < 300 },
        generate: (random, size) => ({ head: random.numbers(size) }) });`,
      solution,
      'head = [1, 2]\n=> [2, 4]',
    );
  let version;
  beforeAll(async () => (version = await grader.build(doubling())));

  test.each([
    ['plain objects', DOUBLE.replace('new Cell(2 * head.data, rest)', '{ data: 2 * head.data, link: rest }')],
    ['an import of the class', `import { Cell } from './cell';\n${DOUBLE}`],
    [
      'its own class, with private fields behind getters and a method that inputs gain',
      `class Cell {
        #data; #link;
        constructor(data, link) { this.#data = data; this.#link = link; }
        get data() { return this.#data; }
        get link() { return this.#link; }
        twice() { return 2 * this.data; }
      }
      ${DOUBLE.replace('2 * head.data', 'head.twice()')}`,
    ],
    [
      'a project that imports its own class as a type',
      {
        files: [
          {
            path: 'double.ts',
            text: `import type { Cell } from './cell';\nexport ${DOUBLE.replace('2 * head.data', 'head.twice()')}`,
          },
          { path: 'cell.ts', text: 'export class Cell { twice() { return 2 * this.data; } }' },
        ],
      },
    ],
  ])('accepts %s', async (_, source) => {
    expect((await grader.grade(version, source)).message).toBe('All tests pass.');
  });

  test("a failure is shrunk, drawn, and told in the author's words", async () => {
    const source = DOUBLE.replace(
      'return new Cell(2 * head.data, rest);',
      'return new Cell(2 * head.data, rest ?? head.data);',
    );
    const { counterexample } = await feedbackOn(version, source);
    expect(counterexample.input).toEqual([[1]]);
    expect(counterexample.message).toBe('In the answer, the link of node 2 is 1, not a node.');
    expect(drawn(counterexample.figures.input[0])).toBe('1 → null');
  });

  test.each([
    ['head.data', 'head.val', 'Did you mean `data`?'],
    ['new Cell', 'new Cel', 'Did you mean `Cell`?'],
    ['2 * head.data', '2 * head', 'Is a node needed there, or the value in a node?'],
  ])('%s written as %s gets its line', async (right, wrong, words) => {
    const { diagnosis } = await feedbackOn(version, DOUBLE.replace(right, wrong));
    expect(diagnosis).toMatchObject({ line: 4, text: expect.stringContaining(words) });
  });

  test('a common trait is asked of the value field', async () => {
    const { diagnosis } = await feedbackOn(version, DOUBLE.replace('2 * head.data', '2 * head.data || 1'));
    expect(diagnosis.trait).toContain('a value is 0');
  });

  test('a replay names and draws the nodes', async () => {
    const { frames, pictures } = await grader.replay(version, DOUBLE, [[1, 2]]);
    expect(frames[0].arguments).toEqual(['node 1']);
    expect(pictureToText(pictures[0])).toBe('1 → 2 → null');
    expect(pictureToText(pictures.at(-1))).toContain('2 → 4 → null');
  });

  test('an empty answer may be undefined only where the exercise says so', async () => {
    const source = DOUBLE.replace('return null', 'return');
    const lenient = await grader.build(doubling(cells.replace('fields:', 'undefinedIsEmpty: true, fields:')));
    expect((await grader.grade(version, source)).verdict).toBe('wrong-answer');
    expect((await grader.grade(lenient, source)).verdict).toBe('accepted');
  });

  test('is declared to an editor before there is a reference', async () => {
    expect(await grader.declarations(doubling(cells, ''))).toContain(
      'declare class Cell {\n  data: number;\n  link: Cell | null;\n  constructor(data?: number, link?: Cell | null);',
    );
    expect(await grader.declarations(doubling('t.lnked()'))).toBeNull();
  });

  test('a class named Node replaces the standard one', async () => {
    const text = await grader.declarations(doubling(cells.replace('Cell', 'Node')));
    expect(text.match(/^(declare \w+|type) Node\b.*/gm)).toEqual(['declare class Node {']);
  });

  test.each([
    [cells.replace('data: field.value(), ', ''), 'needs exactly one field.value()'],
    [cells.replace('field.next()', 'field.left()'), 'field.left() and field.right()'],
    [cells.replace('field.next()', 't.number()'), 'must come from `field`'],
    [cells.replace("'Cell'", "'Map'"), 'cannot have a class named Map'],
    [cells.replace('class:', 'clas:'), 'Did you mean `class`?'],
    [cells.replace('} })', ', on: field.extra(t.boolean(), { default: 1 }) } })'), 'wrong default'],
    ['t.cyclic(t.binaryTree())', 'can be cyclic only as a list'],
    ['t.joined(t.list())', "t.joined is for a function's further argument"],
  ])('%s is refused', async (type, words) => {
    await expect(grader.build(doubling(type))).rejects.toThrow(words);
  });
});

test("the kit's walks, back links and sizes go by the author's names", async () => {
  const solution = `function add(top, key, up = null) {
    if (!top) return new Twig(key, null, null, up);
    if (key < top.key) top.lo = add(top.lo, key, top);
    else top.hi = add(top.hi, key, top);
    top.count++;
    return top;
  }`;
  const version = await grader.build(
    exercise(
      `const tree = t.linked({ class: 'Twig',
        fields: { key: field.value(), lo: field.left(), hi: field.right(), up: field.back(), count: field.size() } });
      export default functionExercise({ ...about, name: 'add', parameters: { top: tree, key: t.number() }, returns: tree,
        check: ({ answer, before }) =>
          isSearchTree(answer) && inOrder(answer).length > inOrder(before.top).length ? undefined : 'Out of order.',
        generate: (random, size) => ({ top: random.searchTree(size), key: 0.5 }) });`,
      solution,
      'top = [2, 1]\nkey = 3\n=> [2, 1, 3]',
    ),
  );
  const messageOn = async (right, wrong) =>
    (await grader.grade(version, solution.replace(right, wrong))).message;
  expect(await messageOn('key < top', 'key > top')).toContain('Out of order.');
  expect(await messageOn('top.count++;', '')).toContain('the count of node 2 is 2, but should be 3');
  expect(await messageOn('null, up)', 'null)')).toMatch(/the up of node 3 is null/);
});

describe('an invariant', () => {
  const solution = `class Bag {
    head = null;
    add(val) { this.head = new ListNode(val, this.head); this.tidy(); }
    tidy() { for (let n = this.head; n?.next && n.val > n.next.val; n = n.next) [n.val, n.next.val] = [n.next.val, n.val]; }
  }`;
  const bag = (state = 'state: { head: t.list() },') =>
    exercise(
      `export default classExercise({ ...about, name: 'Bag', operations: { add: op.method([t.number()]), tidy: op.method([]) },
        ${state}
        invariant: ({ state: { head } }) => (head?.next && head.val > head.next.val ? 'It is out of order.' : undefined),
        generate: (random, size) => [...random.numbers(size).map((val) => ['add', val]), ['tidy']] });`,
      solution,
      'add(1)\nadd(2)\ntidy()',
    );

  test('is checked between operations, and the state of that moment is drawn', async () => {
    const version = await grader.build(bag());
    const { message, counterexample } = await feedbackOn(version, solution.replace(' this.tidy();', ''));
    expect(message).toBe('After operation 2, add(2): It is out of order.');
    expect(counterexample.input).toHaveLength(2);
    const { cases } = await grader.run(version, solution.replace(' this.tidy();', ''));
    expect(drawn(cases[0].figures.actual)).toBe('2 → 1 → null');

    const tangling = solution
      .replace('this.tidy();', 'this.head.next ??= this.head;')
      .replace('tidy() {', 'tidy() { this.head = null;');
    expect((await grader.grade(version, tangling)).message).toMatch(/^After operation 1, add\(1\): .*cycle/);
  });

  test('needs state', async () => {
    await expect(grader.build(bag(''))).rejects.toThrow('an invariant needs `state`');
  });
});

describe('bundled exercises draw', () => {
  async function figuresOf(slug, input) {
    const version = readBundledVersion(slug);
    return (await grader.run(version, version.files['starter.ts'], input)).cases[0].figures;
  }

  test.each([
    ['list-cycle-start', [{ values: [1, 2, 2], cycleTo: 2 }], '1 → 2 → 2 → back to 2 (2 of 2) [cycle]'],
    [
      'list-intersection',
      [[1, 2], { values: [3], shared: 1 }],
      '1 [a] → 2 → null\n3 [b] → the same 2 again [shared]',
    ],
    [
      'list-copy-random',
      [
        [
          [1, 1],
          [2, null],
        ],
      ],
      '1 [random → 2] → 2 → null',
    ],
    ['lowest-common-ancestor', [[1, 2, 3], 3, 2], '1\n├─ left: 2 [q]\n└─ right: 3 [p]'],
    ['avl-insert', [[2, 1], 3], '2 [height 2]\n└─ left: 1 [height 1]'],
  ])('the input of %s', async (slug, input, text) => {
    expect((await figuresOf(slug, input)).input.filter(({ picture }) => picture).map(drawn)).toEqual([text]);
  });

  test.each([
    ['list-cycle-start', [{ values: [1], cycleTo: 1 }], 'cycleTo is 1, but it should be the index of a node'],
    ['list-cycle-start', [{ values: [1], pos: 0 }], 'write it as [1, 2, 3] or as'],
    ['list-intersection', [[1], { values: [], shared: 2 }], 'shared is 2, but it should be from 0 to 1'],
    ['list-copy-random', [[[1, 0.5]]], 'a random is 0.5, but it should be null or the index of a node'],
    ['list-copy-random', [[[1, 0, 0]]], 'a node is written [val, random]'],
    ['avl-insert', [[3, 2, null, 1], 5], 'the tree is an AVL tree'],
  ])('no faulty input of %s: %j', async (slug, input, words) => {
    await expect(figuresOf(slug, input)).rejects.toThrow(words);
  });
});

test('of two nodes with the same value, only the very one is the answer', async () => {
  const { cases } = await grader.run(
    readBundledVersion('list-cycle-start'),
    'const detectCycle = (head) => head;',
    [{ values: [7, 7], cycleTo: 1 }],
  );
  expect(cases[0].message).toContain('another node than the one wanted');
});

test('keeps-input names the line that changes a field, and not the one that adds one', async () => {
  const source = `function getIntersectionNode(a, b) {
    for (; a; a = a.next) {
      a.seen = true;
      if (!a.next) a.next = undefined;
    }
    while (b && !b.seen) b = b.next;
    return b;
  }`;
  const { message, diagnosis } = await feedbackOn(readBundledVersion('list-intersection'), source);
  expect(message).toContain('the next of node 5 was changed');
  expect(diagnosis.line).toBe(4);
});
