import { InvalidArgumentError, Option, type Command } from 'commander';
import { reportFormats } from '../../grader/parent/reports/format-report.ts';
import { dataOption } from '../data-option.ts';
import { lazyAction } from '../lazy-action.ts';

function parseJobs(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

const jobsOption = (): Option =>
  new Option('--jobs <n>', 'how many submissions run at once (default: one a core)').argParser(parseJobs);

const formatOption = (formats: readonly string[]): Option =>
  new Option('--format <format>', 'of the report').choices(formats).default('text');

const serverOption = (): Option =>
  new Option('--server <url>', 'work on this server, with the token in $TREEGRADE_TOKEN').conflicts([
    'data',
    'jobs',
    'owner',
  ]);

function defineGrade(program: Command): void {
  program
    .command('grade')
    .description('grade files, folders and zips, with no database')
    .argument('<exercise>', "a bundled exercise's slug, or an exercise's folder")
    .argument('<path...>', 'a file, a folder of files or of clones, or a zip from Canvas or Moodle')
    .addOption(formatOption(reportFormats))
    .option('--out <file>', 'write the report to a file')
    .addOption(
      new Option('--worksheet <file>', "as the report, fill in Moodle's offline grading worksheet").conflicts(
        'format',
      ),
    )
    .option('--scores-only', 'leave out hints, diagnoses, counterexamples and growth, which is much faster')
    .option(
      '--show-hidden',
      'include the failing case of each hidden group, and the repair; not for students',
    )
    .option('--one-student', "take each folder or zip for one student's work")
    .addOption(jobsOption())
    .option('--exit-zero', 'exit with 0 even when a submission fails')
    .action(
      lazyAction(async () => {
        (await import('../../grader/parent/execution/launch.ts')).launchAhead();
        return import('../commands/grade.ts');
      }),
    );
}

function defineSimilarity(program: Command): void {
  program
    .command('similarity')
    .description('list the submissions that share much code that is rare among them')
    .argument('<path...>', 'files, folders and zips, as for grade')
    .option('--exercise <exercise>', 'a slug or a folder: ignore its starter, and compare only its files')
    .option('--starter <file>', 'ignore this code; can be repeated', (file, files: string[] = []) => [
      ...files,
      file,
    ])
    .option('--one-student', "take each folder or zip for one student's work")
    .addOption(formatOption(['text', 'json', 'csv']))
    .option('--out <file>', 'write the report to a file')
    .addOption(jobsOption())
    .action(lazyAction(() => import('../commands/similarity.ts')));
}

function definePublish(program: Command): void {
  program
    .command('publish')
    .description('check exercises and, if all pass, store a version of each')
    .argument('<folder...>', "an exercise's folder, or a folder of them")
    .option('--owner <email>', "make them private to this instructor's courses (default: open to everybody)")
    .option('--regrade', 'then regrade the exercises that changed, and no others')
    .option('--dry-run', 'report what would be published and regraded, and change nothing')
    .option('--fail-on-drop', 'with --regrade: if a score would fall, change no grade and exit with 1')
    .addOption(formatOption(['text', 'json', 'junit']))
    .option('--out <file>', 'write the report to a file')
    .addOption(dataOption())
    .addOption(serverOption())
    .action(lazyAction(() => import('../commands/publish.ts')));
}

function defineRegrade(program: Command): void {
  program
    .command('regrade')
    .description('grade the stored submissions against the newest published version')
    .argument('<slug>', 'a published exercise')
    .option('--course <code>', 'only in this course, whose assignments take the newest version')
    .option('--dry-run', 'report what would change, and change nothing')
    .option('--against <folder>', 'make a dry run against this unpublished version')
    .option('--fail-on-drop', 'if a score would fall, change nothing and exit with 1')
    .addOption(
      new Option('--undo', 'give back the grades that the last regrade replaced').conflicts([
        'against',
        'failOnDrop',
      ]),
    )
    .addOption(formatOption(['text', 'json', 'csv', 'junit']))
    .option('--out <file>', 'write the report to a file')
    .addOption(jobsOption())
    .addOption(dataOption())
    .addOption(serverOption())
    .action(lazyAction(() => import('../commands/regrade.ts')));
}

export function defineGradingCommands(program: Command): void {
  defineGrade(program);
  defineSimilarity(program);
  definePublish(program);
  defineRegrade(program);
}
