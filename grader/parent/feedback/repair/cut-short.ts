/** A backstop on time or memory ended the search, so what it would have found is not known. */
export class CutShort extends Error {}
