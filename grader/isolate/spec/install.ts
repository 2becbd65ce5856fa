// Imported ahead of Jest, which notes as it loads which classes are built in. The clock's `Date` must be among them.
import { installGlobals } from '../globals.ts';

installGlobals();
