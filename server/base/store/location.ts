export const dialects = ['sqlite', 'postgresql'] as const;

export type Dialect = (typeof dialects)[number];

export type StoreLocation = { dialect: 'sqlite'; file: string } | { dialect: 'postgresql'; url: string };
