/** A structure as plain data, small enough to store and to draw. */
export interface Picture {
  layout: 'binary' | 'nary' | 'list' | 'graph';
}
