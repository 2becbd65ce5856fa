// The limits on a call to the provider, and what to say when one fails.
import type { CustomFetchOptions } from 'openid-client';
import { Refusal } from '../base/refusal.ts';
import { failureCodes } from '../base/store/failures.ts';

export const patienceSeconds = 10;
const maxBytes = 1024 * 1024;

function unavailable(cause: string): Refusal {
  return new Refusal(503, `The sign-on provider is unavailable: ${cause}. Try again in a few minutes.`, 60);
}

function unusable(cause: string): Refusal {
  return new Refusal(
    502,
    `The sign-on provider's answer cannot be used. If this happens again, tell this site's administrator: ${cause.slice(0, 300)}.`,
  );
}

/** The signal in `options` ends a body that trickles in too. No redirect is followed. */
export async function callProvider(url: string, options: CustomFetchOptions): Promise<Response> {
  try {
    const response = await fetch(url, options);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > maxBytes) throw unusable('it is larger than 1 MB');
      chunks.push(chunk);
    }
    const { status, headers } = response;
    if (status >= 500 || status === 429) throw unavailable(`it answers with status ${status}`);
    return new Response(size > 0 ? Buffer.concat(chunks) : null, { status, headers });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (options.signal?.aborted) throw unavailable(`it did not answer in ${patienceSeconds} seconds`);
    const [code] = failureCodes(error);
    throw unavailable(`it cannot be reached${code ? ` (${code})` : ''}`);
  }
}

const advice: Record<string, string> = {
  invalid_client: 'it refuses TREEGRADE_OIDC_CLIENT_ID or TREEGRADE_OIDC_CLIENT_SECRET',
  invalid_grant: 'its code has expired or was used already',
};

/** openid-client wraps an error, ours too, and the innermost says the most. None of its messages holds a token. */
export function explainFailure(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { cause, message, error: code } = error as Error & { error?: unknown };
  if (cause instanceof Error) return explainFailure(cause);
  if (typeof code === 'string') return unusable(`${advice[code] ?? 'it reports an error'} (${code})`);
  if (cause instanceof Response) return unusable(`${message} (status ${cause.status})`);
  const { attribute, body } = (cause ?? {}) as { attribute?: string; body?: { issuer?: unknown } };
  if (attribute !== 'issuer') return unusable(message);
  return unusable(`it calls itself ${String(body?.issuer)}, which TREEGRADE_OIDC_ISSUER must be exactly`);
}
