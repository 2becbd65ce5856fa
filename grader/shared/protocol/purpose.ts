/** Each has a runtime of that name in isolate/entries. */
export type Purpose = 'grade' | 'charged' | 'watch' | 'replay' | 'probe' | 'repair' | 'author' | 'spec';
