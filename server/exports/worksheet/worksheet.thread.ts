import { serveThread } from '../../base/thread.ts';
import { readWorksheet } from './read-worksheet.ts';

await serveThread(readWorksheet);
