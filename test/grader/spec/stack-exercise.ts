export const STACK = `export class Stack {
  items = [];
  push(item) {
    this.items.push(item);
  }
  pop() {
    if (this.items.length === 0) throw new RangeError('empty');
    return this.items.pop();
  }
  toArray() {
    return [...this.items];
  }
}
`;

/** Everything of its hidden tests has the word "secret" in it. */
export const STACK_SPEC = `import { describe, expect, it, xit } from '@jest/globals';
import { Stack } from './stack';

describe('Stack', () => {
  let stack;
  beforeEach(() => {
    stack = new Stack();
  });
  describe('secret block', () => {
    it('secret title', () => {
      stack.push('secret value');
      expect(stack.pop()).toBe('secret value');
    });
    it.each([['secret row']])('holds %s', (item) => {
      stack.push(item);
      expect(stack.toArray()).toEqual([item]);
    });
  });
  it('pops the last item', () => {
    stack.push(1);
    stack.push(2);
    expect(stack.pop()).toBe(2);
  });
  xit('lists its items', () => {
    [1, 2, 3].forEach((item) => stack.push(item));
    expect(stack.toArray()).toEqual([1, 2, 3]);
  });
  test('throws when empty', () => expect(() => stack.pop()).toThrow(RangeError));
});
`;

export const HIDDEN = `groups: [{ name: 'more', tests: 'secret block' }]`;

export function specExercise(spec = STACK_SPEC, solution = STACK, settings = '', moreFiles = {}) {
  const files = {
    'exercise.ts': `import { jestExercise } from 'treegrade/kit';
      export default jestExercise({ title: 'T', topic: 'T', difficulty: 'easy',
        ${settings} });`,
    'spec.ts': spec,
    'solution.ts': solution,
    'starter.ts': 'export class Stack {}',
    'statement.md': 'Write a stack.',
    ...moreFiles,
  };
  return { slug: 'stack', files };
}
