/** `describe` when the tool is there. Without it the tests are skipped loudly, and in CI they fail. */
export function describeWith(tool: string, found: boolean) {
  return (name: string, define: () => void) => {
    // Set by jest.quick.config.js, which leaves these out on purpose.
    if ('isQuickRun' in globalThis) return describe.skip(name, define);
    if (found) return describe(name, define);
    if (process.env.CI) {
      return test(name, () => {
        throw new Error(`${tool} is not installed, and CI may not skip the tests that need it.`);
      });
    }
    process.stderr.write(`\n!!! SKIPPED "${name}": ${tool} is not installed. !!!\n\n`);
    describe.skip(name, define);
  };
}
