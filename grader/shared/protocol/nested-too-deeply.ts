/** Said by the compiler, or by the parent when the compiler took its process down. */
export const NESTED_TOO_DEEPLY = 'The code is nested too deeply to compile.';
