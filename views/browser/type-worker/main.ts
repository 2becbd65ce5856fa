import { expose } from 'comlink';
import { TypeService } from './service.ts';

/** TypeScript's own lib files by path, put here by the build. */
declare const STANDARD_LIBRARY: Record<string, string>;

expose(new TypeService(STANDARD_LIBRARY));
