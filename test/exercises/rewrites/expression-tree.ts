import type { Rewrites } from './types.ts';

/** A stack machine that runs the tree in postfix order. */
const machine = ({ leaf = '+token', operands = '[a, b]', divide = 'a / b' }): string => `
  const postfix = (n) => (n ? [...postfix(n.left), ...postfix(n.right), n.val] : []);
  function evaluate(root) {
    const stack = [];
    for (const token of postfix(root)) {
      if (!isNaN(token)) { stack.push(${leaf}); continue; }
      const ${operands} = stack.splice(-2);
      stack.push(token === '+' ? a + b : token === '-' ? a - b : token === '*' ? a * b : ${divide});
    }
    return stack[0];
  }`;

export default {
  mistakes: {
    'concatenates-strings': machine({ leaf: 'token' }),
    'operands-swapped': machine({ operands: '[b, a]' }),
  },
  unrelated: [machine({ divide: 'Math.trunc(a / b)' }), machine({ leaf: 'Math.abs(token)' })],
  right: [machine({}), machine({ divide: 'a * (1 / b)' })],
} satisfies Rewrites;
