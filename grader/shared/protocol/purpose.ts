/** Each has a runtime of that name in isolate/entries. */
export type Purpose = 'grade' | 'growth' | 'replay' | 'probe' | 'repair' | 'author';
