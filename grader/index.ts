export { studentView } from './student-view.ts';
