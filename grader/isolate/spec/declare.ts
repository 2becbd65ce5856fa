// `describe`, `it` and the hooks: they only note what the spec declares.
import { bind } from 'jest-each';
import { MAX_TESTS, type DeclaredTest, type TestPath } from '../../shared/protocol/spec.ts';
import { convertDescriptorToString } from './stand-ins/jest-util.ts';

export type Body = (done?: (error?: unknown) => void) => unknown;
type Declare = (title: unknown, body?: Body) => void;
type Hook = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';

export interface Block {
  path: TestPath;
  titles: string[];
  isSkipped: boolean;
  declared: number;
  hooks: Record<Hook, Body[]>;
}

export interface Test extends DeclaredTest {
  /** Outermost first. */
  blocks: Block[];
  body: Body;
}

function createBlock(place: Pick<Block, 'path' | 'titles' | 'isSkipped'>): Block {
  return { ...place, declared: 0, hooks: { beforeAll: [], beforeEach: [], afterEach: [], afterAll: [] } };
}

/**
 * Given the paths that are `wanted`, it enters no block that leads to none of them. So no code of a hidden block
 * runs beside a visible test, and a block that throws costs only its own tests.
 */
export function createDeclarations(wanted?: TestPath[]): { tests: Test[]; globals: object; close(): void } {
  const tests: Test[] = [];
  const blocks = [createBlock({ path: [], titles: [], isSkipped: false })];
  let isOpen = true;

  function current(): Block {
    if (!isOpen) throw new Error('Tests and hooks cannot be declared inside a test.');
    return blocks.at(-1)!;
  }

  function place(
    title: unknown,
    isSkipped: boolean,
  ): Pick<Block, 'path' | 'titles' | 'isSkipped'> | undefined {
    const block = current();
    const path = [...block.path, block.declared++];
    if (wanted && !wanted.some((other) => path.every((index, at) => other[at] === index))) return undefined;
    const titles = [...block.titles, convertDescriptorToString(title)];
    return { path, titles, isSkipped: isSkipped || block.isSkipped };
  }

  const describing =
    (isSkipped: boolean): Declare =>
    (title, body) => {
      const placed = place(title, isSkipped);
      if (!placed) return;
      blocks.push(createBlock(placed));
      if (body!() instanceof Promise) throw new Error('A describe block cannot be async.');
      blocks.pop();
    };

  const testing =
    (isSkipped: boolean): Declare =>
    (title, body) => {
      const placed = place(title, isSkipped || !body);
      if (!placed) return;
      if (tests.length === MAX_TESTS) throw new Error(`A spec may have at most ${MAX_TESTS} tests.`);
      tests.push({ ...placed, stack: new Error().stack!, blocks: [...blocks], body: body! });
    };

  function withEach(declare: Declare, takesDone: boolean): Declare {
    const each = bind(declare as Parameters<typeof bind>[0], takesDone);
    // A title that was filled in would leave its values where any code can read them, in `RegExp.input`.
    const untitled =
      (...table: Parameters<typeof each>) =>
      (_title: unknown, body: Body): void =>
        (each(...table) as (title: string, body: Body) => void)('', body);
    return Object.assign(declare, { each: wanted ? untitled : each });
  }

  /** An `only` would leave the other tests ungraded, so it means nothing. */
  function family(create: (isSkipped: boolean) => Declare, takesDone: boolean): Declare {
    const [run, skip] = [withEach(create(false), takesDone), withEach(create(true), takesDone)];
    return Object.assign(run, { only: run, concurrent: run, skip, todo: skip });
  }

  const [describe, it] = [family(describing, false), family(testing, true)];
  const hook = (name: Hook) => (body: Body) => void current().hooks[name].push(body);
  return {
    tests,
    globals: {
      ...{ describe, xdescribe: describe, fdescribe: describe },
      ...{ it, xit: it, fit: it, test: it, xtest: it },
      beforeAll: hook('beforeAll'),
      beforeEach: hook('beforeEach'),
      afterEach: hook('afterEach'),
      afterAll: hook('afterAll'),
    },
    close: () => (isOpen = false),
  };
}
