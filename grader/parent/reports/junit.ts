import junit, { type Builder } from 'junit-report-builder';
import { printableLine, printableText } from './printable.ts';

export interface JunitCase {
  name: string;
  /** GitLab and Jenkins tell cases apart by class and name together. */
  className: string;
  file?: string;
  seconds?: number;
  /** An `error` is the grader's fault, and a `failure` the submission's. */
  problem?: { kind: 'failure' | 'error'; type: string; message: string; details: string };
}

export interface JunitSuite {
  name: string;
  properties: Record<string, string | number>;
  cases: JunitCase[];
}

/** The builder guards only the first `]]>` in a text, and a second would end the CDATA section. */
function cdataSafe(text: string): string {
  return printableText(text).replaceAll(']]>', ']] >');
}

export function formatJunit(name: string, suites: JunitSuite[]): string {
  // The package's types put the builder under `default`, where its code does not.
  const report = (junit as unknown as Builder).newBuilder().name(printableLine(name));
  for (const { name, properties, cases } of suites) {
    const seconds = cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0);
    const suite = report
      .testSuite()
      .name(printableLine(name))
      .time(Number(seconds.toFixed(3)));
    for (const [key, value] of Object.entries(properties)) suite.property(key, printableLine(String(value)));
    for (const { name, className, file, seconds = 0, problem } of cases) {
      const testCase = suite.testCase().name(printableLine(name)).className(printableLine(className));
      testCase.time(Number(seconds.toFixed(3)));
      if (file !== undefined) testCase.file(printableLine(file));
      if (!problem) continue;
      const [message, details] = [printableText(problem.message), cdataSafe(problem.details)];
      if (problem.kind === 'error') testCase.error(message, problem.type, details);
      else testCase.failure(message, problem.type).stacktrace(details);
    }
  }
  return `${report.build()}\n`;
}
