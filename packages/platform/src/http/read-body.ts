import type { HonoRequest } from 'hono';
import { largestRequest, type ValidateFunction } from '@label-vault/protocol/wire';
import { ApiError, invalid } from '../errors.ts';

/** Read only once the caller is known, and never beyond the limit, whatever length it declares. */
async function readText({ raw }: HonoRequest): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for await (const chunk of (raw.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > largestRequest) {
      throw new ApiError(413, 'too_large', `A request may have ${largestRequest} bytes at most.`);
    }
    text += decoder.decode(chunk, { stream: true });
  }
  return text;
}

export async function readBody<T>(request: HonoRequest, validator: () => ValidateFunction<T>): Promise<T> {
  const text = await readText(request);
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    throw new ApiError(400, 'invalid', 'The body is not JSON.');
  }
  const validate = validator();
  if (validate(body)) return body;
  const faults = (validate.errors ?? [])
    .slice(0, 5)
    .map(({ instancePath, message = '' }) => `${instancePath} ${message}`);
  throw invalid(`The body is not valid: ${faults.join('; ')}.`);
}
