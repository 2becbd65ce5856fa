import type { Row, Store } from '../base/store/store.ts';

const leaseMs = 15_000;

/**
 * Does the work unless another process is calling this platform. Platforms ask for one request at a time, and two
 * senders could deliver an old score after a new one. `isHeld` turns false if this process stalls and may be replaced.
 */
export async function withLease(
  store: Store,
  { id, leasedUntil }: Row.LtiPlatform,
  work: (isHeld: () => boolean) => Promise<void>,
): Promise<void> {
  let held = leasedUntil;
  async function moveTo(next: Date | null): Promise<boolean> {
    const { count } = await store.write(
      (tx) => tx.ltiPlatform.updateMany({ where: { id, leasedUntil: held }, data: { leasedUntil: next } }),
      { isRepeatable: true },
    );
    if (count > 0) held = next;
    return count > 0;
  }
  const renew = (): Promise<boolean> => moveTo(new Date(Date.now() + leaseMs));

  if (!(await renew())) return;
  let renewing = Promise.resolve(true);
  const heartbeat = setInterval(() => {
    renewing = renewing.then(renew).catch(() => false);
  }, leaseMs / 5);
  try {
    await work(() => Date.now() < Number(held));
  } finally {
    clearInterval(heartbeat);
    await renewing;
    await moveTo(null);
  }
}
