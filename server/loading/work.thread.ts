import { serveThread } from '../base/thread.ts';
import { readWork } from './read-work.ts';

await serveThread(readWork);
