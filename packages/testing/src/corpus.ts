import { join } from 'node:path';

const folder = process.env.LABEL_VAULT_CORPUS;

/** A test on outside data. It shows as skipped unless LABEL_VAULT_CORPUS names the folder that holds the data. */
export const corpusTest = folder ? test : test.skip;
export const corpusPath = (...parts) => join(folder, ...parts);
