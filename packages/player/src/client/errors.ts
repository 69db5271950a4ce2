/** The platform refused the request. */
export class PlatformError extends Error {
  override readonly name = 'PlatformError';
  readonly status: number;
  /** The platform's word for the cause, such as `replaced` or `preparing`. */
  readonly code: string | undefined;
  /** The seconds that it asked the caller to wait. */
  readonly retryAfter: number | undefined;

  constructor(status: number, message: string, details: { code?: string; retryAfter?: number } = {}) {
    super(message);
    this.status = status;
    this.code = details.code;
    this.retryAfter = details.retryAfter;
  }
}

/** The bytes that arrived are not those that the label published. */
export class IntegrityError extends Error {
  override readonly name = 'IntegrityError';
  /** The bytes before this one were sound. It is 0 where the file is checked as a whole. */
  readonly offset: number;

  constructor(message = 'The file that arrived is not the one that the label published.', offset = 0) {
    super(message);
    this.offset = offset;
  }
}

/** The platform is out of reach, or busy. It is a TypeError, as the failure of `fetch` is. */
export class ConnectionError extends TypeError {
  override readonly name = 'ConnectionError';
}

/** The file would have to be checked as a whole, and is too large to hold in memory. */
export class TooLargeError extends Error {
  override readonly name = 'TooLargeError';
}
