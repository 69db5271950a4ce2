// Ids come from URLs and tokens. One of another form cannot exist, and is kept away from the database.

export const areIds = (...values: string[]): boolean =>
  values.every((value) => /^[a-z0-9][a-z0-9-]{0,99}$/.test(value));

export const isUserId = (value: string): boolean => /^[ -~]{1,255}$/.test(value);
