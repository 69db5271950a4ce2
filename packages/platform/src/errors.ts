import type { ContentfulStatusCode } from 'hono/utils/http-status';

/** A reply other than success. Its message is shown to the caller. */
export class ApiError extends Error {
  readonly status: ContentfulStatusCode;
  readonly code: string;
  readonly headers: Record<string, string>;

  constructor(status: ContentfulStatusCode, code: string, message: string, headers = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.headers = headers;
  }
}

/** The one answer for what does not exist and for what the caller may not see. */
export const notFound = (): ApiError => new ApiError(404, 'not_found', 'There is nothing here.');

export const unauthorized = (message: string): ApiError =>
  new ApiError(401, 'unauthorized', message, { 'www-authenticate': 'Bearer' });

export const forbidden = (message: string): ApiError => new ApiError(403, 'forbidden', message);

export const conflict = (message: string): ApiError => new ApiError(409, 'conflict', message);

export const invalid = (message: string): ApiError => new ApiError(422, 'invalid', message);

export const unavailable = (message: string, retrySeconds = 30): ApiError =>
  new ApiError(503, 'unavailable', message, { 'retry-after': String(retrySeconds) });

/** An error in the operator's set-up. Its message gives the remedy. */
export class SetupError extends Error {}
