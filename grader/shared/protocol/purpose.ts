/** Each has a runtime of that name in isolate/entries. */
export type Purpose = 'grade' | 'charged' | 'replay' | 'probe' | 'repair' | 'author';
