import { structureFor } from '../structures/index.ts';
import type { TypeSpec } from '../values/type-spec.ts';

/** A type in words, to follow "should be". */
export function expectation(type: TypeSpec): string {
  switch (type.kind) {
    case 'number':
      return 'a number';
    case 'string':
      return 'a string';
    case 'boolean':
      return 'true or false';
    case 'nullable':
      return `${expectation(type.of)} or null`;
    case 'optional':
      return `${expectation(type.of)} or undefined`;
    case 'one-of':
      return type.of.map(expectation).join(' or ');
    case 'callback':
      return `one of ${Object.keys(type.choices).join(', ')}`;
    case 'array':
      return 'an array';
    case 'tuple':
      return `an array of ${type.of.length}`;
    case 'iterable':
      return 'something to iterate over';
    case 'record':
      return `an object with ${Object.keys(type.fields).join(' and ')}`;
    case 'structure':
      return `a ${structureFor(type).noun} node${type.nonEmpty ? '' : ' or null'}`;
    case 'node-in':
    case 'given-node':
      return 'one of the nodes that were handed in';
    case 'nothing':
    case 'anything':
      return type.kind;
  }
}
