// The SQL for turning a row into the record that a vault sent, and for telling whether it still is that.
import { recordProperties } from '@label-vault/protocol/wire';

export type Table = 'manifests' | 'assets';

/** Each field of a record is a column of the same name. */
const fieldsOf = (table: Table): string[] => Object.keys(recordProperties[table]);

export const columnsOf = (table: Table): string[] => fieldsOf(table).map((name) => `"${name}"`);

export function recordOf(table: Table, row: string): string {
  const pairs = fieldsOf(table).map((name) => `'${name}', ${row}."${name}"`);
  return `jsonb_strip_nulls(jsonb_build_object(${pairs.join(', ')}))`;
}

/** Postgres prints equal jsonb values alike, whatever order their keys came in. */
export const sealOf = (digest: string, record: string): string =>
  `encode(sha256(convert_to(${digest} || ${record}::text, 'UTF8')), 'hex')`;

/** Null for a row that was edited by hand. */
export function trustedDigestOf(table: Table, row: string): string {
  return `case when ${row}.withdrawn_at is null and ${row}.seal = ${sealOf(`${row}.digest`, recordOf(table, row))} then ${row}.digest end`;
}

/** Live, or withdrawn by hand and so in need of repair. */
export const isHeld = (row: string): string => `(${row}.withdrawn_at is null or ${row}.seal is not null)`;

/** Whether an audit has found the file of this `stored` block corrupt, for the label $1. */
export function isCorrupt(block: string): string {
  return `exists (select from label_vault.corrupt_files c
    where c.label_id = $1 and c.github_asset_id = ${block} ->> 'github_asset_id' and c.sha256 = ${block} ->> 'sha256')`;
}
