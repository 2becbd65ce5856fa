/** One practice input, and how the code did on it. */
export interface Sample {
  size: number;
  traits: string[];
  /** `alike` is a failure like the shown one. `unsure` used up a budget tighter than the real one. */
  outcome: 'passed' | 'alike' | 'failed' | 'unsure';
  /** It is the shown input with other numbers in it. */
  isTwin: boolean;
}

export interface Separation {
  traits: string[];
  sentence: string;
  /** It says that no input without them fails. */
  isOnly: boolean;
}

const PASSES_NEEDED = 5;
const FAILURES_NEEDED = 3;
/** A pattern that luck gives more often than this is not told. There are a few dozen traits to be lucky with. */
const LUCK = 0.001;
/** Where more of the other inputs fail than this, they are many. */
const SOME = 0.25;

function shareOf(samples: Sample[], holds: (sample: Sample) => boolean): number {
  return samples.filter(holds).length / samples.length;
}

function product(factors: number[]): number {
  return factors.reduce((all, factor) => all * factor, 1);
}

/** Whether every one of these failures has the trait, and not by luck. */
function isNeeded(trait: string, failures: Sample[], passes: Sample[]): boolean {
  const has = ({ traits }: Sample): boolean => traits.includes(trait);
  if (!failures.every(has) || passes.filter((each) => !has(each)).length < PASSES_NEEDED) return false;
  if (!passes.some(has)) return true;
  // Where only the numbers were changed, losing the trait is what mended it.
  const mendedTwins = passes.filter((each) => each.isTwin && !has(each));
  const drawn = failures.filter(({ isTwin }) => !isTwin);
  if (drawn.length < FAILURES_NEEDED) return false;
  if (mendedTwins.length >= PASSES_NEEDED) return true;
  // Larger inputs fail more often and have more traits, so each failure is set against those as large.
  const all = [...drawn, ...passes.filter(({ isTwin }) => !isTwin)];
  const shares = drawn.map(({ size }) =>
    shareOf(
      all.filter((each) => each.size >= size),
      has,
    ),
  );
  return product(shares) < LUCK;
}

/** Whether every input with the trait fails, though others of its size mostly pass. */
function isEnough(trait: string, samples: Sample[]): boolean {
  const { with: having = [], without = [] } = Object.groupBy(samples, ({ traits }) =>
    traits.includes(trait) ? 'with' : 'without',
  );
  const fails = ({ outcome }: Sample): boolean => outcome !== 'passed';
  if (!having.every(({ outcome }) => outcome === 'alike') || !(shareOf(without, fails) < 0.5)) return false;
  const shares = having.map(({ size, isTwin }) => {
    const peers = without.filter((each) => each.size === size);
    return peers.length > 0 && !isTwin ? shareOf(peers, fails) : 1;
  });
  return (
    without.length >= 2 * PASSES_NEEDED && (having.every(({ size }) => size === 0) || product(shares) < LUCK)
  );
}

/** Whether the shown input passes with other numbers that lack the trait, and with all such. */
function isBorneOutByTwins(trait: string, samples: Sample[]): boolean {
  const twins = samples.filter(({ isTwin, traits }) => isTwin && !traits.includes(trait));
  return twins.length >= PASSES_NEEDED && twins.every(({ outcome }) => outcome === 'passed');
}

/** The rarest trait that these failures need, with a second if they need that too where the first holds. */
function neededTraits(candidates: string[], failures: Sample[], passes: Sample[]): string[] | undefined {
  const first = candidates.find((trait) => isNeeded(trait, failures, passes));
  if (!first) return undefined;
  const near = passes.filter(({ traits }) => traits.includes(first));
  const second = candidates.find((trait) => isNeeded(trait, failures, near));
  return second ? [second, first] : [first];
}

/** Of the traits of the shown input, the rarest that tell failing from passing, in words that claim no more. */
export function separate(shown: Pick<Sample, 'size' | 'traits'>, samples: Sample[]): Separation | undefined {
  const countOf = (trait: string): number => samples.filter(({ traits }) => traits.includes(trait)).length;
  const candidates = shown.traits.toSorted((a, b) => countOf(a) - countOf(b));
  const {
    passed = [],
    alike = [],
    failed = [],
    unsure = [],
  } = Object.groupBy(samples, ({ outcome }) => outcome);

  const hasAll = (named: string[]) => (sample: Sample) => named.every((each) => sample.traits.includes(each));
  const alwaysFails = (named: string[]): boolean => ![...passed, ...unsure].some(hasAll(named));

  const ofAll = neededTraits(candidates, [...alike, ...failed, ...unsure], passed);
  if (ofAll) {
    const trait = ofAll.join(' and ');
    if (alwaysFails(ofAll))
      return {
        traits: ofAll,
        isOnly: true,
        sentence: `Right on every input we tried, except when ${trait}.`,
      };
    const drawn = samples.filter(({ isTwin }) => !isTwin);
    const mostPass = shareOf(drawn.filter(hasAll(ofAll)), ({ outcome }) => outcome === 'passed') > 0.5;
    // What most inputs have, and most pass with, points at nothing.
    if (mostPass && shareOf(drawn, hasAll(ofAll)) > 0.5) return undefined;
    const width = mostPass ? 'most such inputs pass' : 'not on every such input';
    return {
      traits: ofAll,
      isOnly: true,
      sentence: `Of the inputs we tried, it fails only when ${trait}, though ${width}.`,
    };
  }

  // There may be a second bug, so no "only" can be said. But a trait that the same failure does without may be
  // one corner of a wider one, so it must be seen to be the cause.
  const ofAlike = neededTraits(candidates, alike, passed);
  const isCause = (trait: string): boolean =>
    isEnough(trait, samples) && (shown.size === 0 || isBorneOutByTwins(trait, samples));
  const traits = ofAlike && alwaysFails(ofAlike) ? ofAlike : candidates.filter(isCause).slice(0, 1);
  if (traits.length === 0) return undefined;
  const others = samples.filter((sample) => !hasAll(traits)(sample));
  const share = shareOf(others, ({ outcome }) => outcome === 'alike' || outcome === 'failed');
  const elsewhere = share > 0 ? ` ${share > SOME ? 'Many' : 'Some'} other inputs fail too.` : '';
  return {
    traits,
    isOnly: false,
    sentence: `Of the inputs we tried, it fails whenever ${traits.join(' and ')}.${elsewhere}`,
  };
}
