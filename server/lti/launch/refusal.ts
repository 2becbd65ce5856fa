import { Refusal } from '../../base/refusal.ts';

/** A launch that a student can do nothing about. Its message is for them to pass on. */
export class LaunchRefusal extends Refusal {
  override name = 'LaunchRefusal';

  constructor(cause: string, status = 400) {
    super(status, cause);
  }
}
