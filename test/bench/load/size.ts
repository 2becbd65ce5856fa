/** How many submissions a load section makes. BENCH_SUBMISSIONS overrides both sizes. */
export function submissionCount(quick: boolean, sizes: { quick: number; full: number }) {
  return Number(process.env.BENCH_SUBMISSIONS ?? (quick ? sizes.quick : sizes.full));
}
