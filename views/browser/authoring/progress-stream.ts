import { request, RequestFailure, type Identity } from '../workspace/connection.ts';

interface Line<Progress, Result> {
  progress?: Progress;
  result?: Result;
  error?: string;
  status?: number;
}

const cutOff = (): never => {
  throw new RequestFailure(0, 'The connection was lost before the answer came. Try again.');
};

async function* linesOf(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (
    let chunk = await reader.read().catch(cutOff);
    !chunk.done;
    chunk = await reader.read().catch(cutOff)
  ) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop()!;
    yield* lines;
  }
}

/** Asks for long work, and reads its progress and then its result from the one answer. With a body it is a POST. */
export async function requestWithProgress<Progress, Result>(
  path: string,
  body: object | undefined,
  onProgress: (progress: Progress) => void,
): Promise<Result> {
  // Signing in again in another tab changes the token that the page came with.
  const { csrfToken } = await request<Identity>('/workspace/identity');
  const response = await fetch(path, {
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
    headers: {
      Accept: 'application/x-ndjson, application/json;q=0.9',
      'Content-Type': 'application/json',
      'X-CSRF-Token': csrfToken,
    },
  }).catch(cutOff);
  if (!response.ok || !response.body) {
    const { error } = (await response.json().catch(cutOff)) as { error: string };
    throw new RequestFailure(response.status, error);
  }
  for await (const text of linesOf(response.body)) {
    const { progress, result, error, status = 500 } = JSON.parse(text) as Line<Progress, Result>;
    if (result) return result;
    if (error) throw new RequestFailure(status, error);
    if (progress) onProgress(progress);
  }
  return cutOff();
}
