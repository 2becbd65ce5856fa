/** A backstop on time or memory ended the search, so what it would have found is not known. */
export class CutShort extends Error {}

/** The caller has asked to do without the line. */
export class GivenUp extends Error {}
