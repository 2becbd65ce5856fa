import { jestExercise } from 'treegrade/kit';

const credit = 'all-or-nothing';

export default jestExercise({
  title: 'Ring buffer',
  topic: 'Lists',
  difficulty: 'medium',
  order: 185,
  groups: [
    { name: 'examples', points: 10, tests: 'examples', hidden: false },
    { name: 'writing and reading', points: 25, tests: 'writes and reads', credit },
    { name: 'the nodes form one ring', points: 20, tests: 'keeps its ring', credit },
    { name: 'writing to a full buffer', points: 10, tests: 'refuses a write when full', credit },
    { name: 'reading an empty buffer', points: 8, tests: 'refuses a read when empty', credit },
    { name: 'overwriting', points: 10, tests: 'overwrites', credit },
    { name: 'clearing', points: 6, tests: 'clears', credit },
    { name: 'values such as 0 and undefined', points: 6, tests: 'stores any value', credit },
    { name: 'a capacity of 1', points: 5, tests: 'works with one node', credit },
  ],
});
