import { serveThread } from '../base/thread.ts';
import { readRoster } from './read-roster.ts';

await serveThread(readRoster);
