import type { RegradeReport } from '../server/regrade/report.ts';
import { exitStatus, type ExitStatus } from './exit-status.ts';

export function regradeStatus(reports: RegradeReport[], failOnDrop: boolean | undefined): ExitStatus {
  if (reports.some(({ failed }) => failed > 0)) return exitStatus.graderFault;
  return failOnDrop && reports.some(({ down }) => down > 0) ? exitStatus.failed : exitStatus.ok;
}
