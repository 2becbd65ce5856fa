// 'treegrade/kit': all that an exercise.ts may import.
export { classExercise, fn, functionExercise, moduleExercise } from './definition.ts';
export type { Call } from './definition.ts';
export { field } from './fields.ts';
export { jestExercise } from './jest.ts';
export { op } from './operations.ts';
export type { Step } from './operations.ts';
export type { Random } from './random/random.ts';
export { inOrder, isSearchTree, levels, listNodes, valuesOf } from './trees.ts';
export { t } from './types.ts';
export type { ValueOf } from './types.ts';
