// The platform's routes for a vault, as described in packages/platform/openapi.yaml.
import * as protocol from '@label-vault/protocol';
import type { AddedField, AuditResult, PlatformState, SyncBatch, SyncCommit } from '@label-vault/protocol';
import { TransientError, VaultError } from '../../errors.ts';
import type { Network } from '../github/api.ts';
import { secureUrl, type HttpRequest } from '../http/transport.ts';

export interface PlatformAddress {
  url: string;
  /** Asked for at each request, because an OIDC token lives only minutes. */
  credential: (audience: string) => Promise<string>;
  /** The repository's id, where it is known without asking GitHub's API. */
  repositoryId?: number;
}

export const upgradeRemedy = "Ask the platform's operator to upgrade it";

const briefWaitMs = 5000;

/** Another sync has changed the platform since this one was planned. */
export class SyncConflict extends VaultError {}

/** What Supabase's gateway means when it answers in the function's place. */
const gatewayRefusals: Record<number, string> = {
  401: 'Its gateway turned the token away: the operator must deploy the function with verify_jwt off.',
  402: "Its Supabase project is restricted for an unpaid bill or a used-up quota: tell the platform's operator.",
  540: "Its Supabase project is paused: ask the platform's operator to restore it.",
};

function errorOfReply(status: number, body: unknown): VaultError {
  const { error, message } = Object(body) as { error?: unknown; message?: unknown };
  const own = typeof error === 'string' && typeof message === 'string' ? message.slice(0, 600) : undefined;
  if (own && error === 'conflict') return new SyncConflict(own);
  const refusal = gatewayRefusals[status];
  if (!refusal && (status >= 500 || status === 429 || status === 408)) {
    return new TransientError(`The platform answered ${status}.`);
  }
  if (own && status !== 404) return new VaultError(`The platform refused: ${own}`);
  return new VaultError(
    `The platform answered ${status}. ${refusal ?? "That is not a label-vault platform's reply: check api-url."}`,
  );
}

/** Splits `items` into groups whose JSON fits a request, with room to spare for what surrounds them. */
export function inRequests<T>(items: T[], describe: (item: T) => string): T[][] {
  const room = protocol.largestRequest - 1000;
  const groups: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    const size = Buffer.byteLength(JSON.stringify(item)) + 1;
    if (size > room) {
      throw new VaultError(
        `${describe(item)} is too large for one request to the platform. Split it into several releases.`,
      );
    }
    if (used + size > room) {
      groups.push([]);
      used = 0;
    }
    used += size;
    groups.at(-1)?.push(item);
  }
  return groups;
}

export class Platform {
  private readonly network: Network;
  private readonly address: PlatformAddress;
  private readonly repositoryId: number;
  /** The added fields that this end understands. */
  readonly fields: AddedField[];

  constructor(
    network: Network,
    address: PlatformAddress,
    repositoryId: number,
    fields = protocol.addedFields,
  ) {
    secureUrl(address.url);
    this.network = network;
    this.address = { ...address, url: address.url.replace(/\/+$/, '') };
    this.repositoryId = repositoryId;
    this.fields = fields;
  }

  /** A run that means to write says so, and is refused at once if it may not, even with nothing to send. */
  state(intent: 'read' | 'write'): Promise<PlatformState> {
    return this.request('GET', `/sync?intent=${intent}&check=setup`, 'revision');
  }

  /** The assets that live private links open. It tries once, and briefly. An older platform has no links. */
  async linked(): Promise<string[]> {
    const signal = AbortSignal.timeout(briefWaitMs);
    return (
      (await this.requestOnce<PlatformState>('GET', '/sync?intent=read', 'revision', { signal })).linked ?? []
    );
  }

  records(manifests: string[]): Promise<protocol.SealedRecords> {
    return this.request('POST', '/sync/lookup', 'assets', { manifests });
  }

  async stage(sync: string, number: number, batch: SyncBatch): Promise<void> {
    await this.request('PUT', `/sync/${sync}/batches/${number}`, 'number', batch);
  }

  async commit(sync: string, commit: SyncCommit): Promise<void> {
    await this.request('POST', `/sync/${sync}/commit`, 'revision', commit);
  }

  /** At least one request, even with no results: it tells the operator that audits still run. */
  async reportAudit(all: AuditResult[]): Promise<void> {
    const used = [...new Set(all.flatMap((result) => protocol.fieldsIn('audit', result, this.fields)))];
    const lacked = used.length > 0 ? protocol.fieldsLackedBy((await this.state('read')).fields, used) : [];
    const widens = (result: AuditResult): boolean =>
      protocol.fieldsIn('audit', result, lacked).some((field) => field.widensIfDropped(result));
    const sent = all.filter((one) => !widens(one)).map((one) => protocol.withoutFields('audit', one, lacked));
    const [first = [], ...others] = inRequests(sent, ({ asset }) => asset);
    for (const results of [first, ...others]) await this.request('POST', '/audits', 'verified', { results });
    if (lacked.length === 0) return;

    const unsent = all.filter(widens).map(({ manifest, asset }) => `${manifest}/${asset}`);
    const leftOut = `that was left out${unsent.length > 0 ? `, with the results for ${unsent.join(', ')}` : ''}`;
    const names = lacked.map(({ name }) => name).join(', ');
    this.network.log.warning(`The platform does not know ${names}, so ${leftOut}. ${upgradeRemedy}.`);
  }

  /** Every route is safe to repeat. */
  private request<T>(method: string, path: string, expected: string, body?: object): Promise<T> {
    const content = { body: body && JSON.stringify(body) };
    return this.network.retrier.run(() => this.requestOnce(method, path, expected, content));
  }

  /** A reply without the field `expected` is not the platform's. */
  private async requestOnce<T>(
    method: string,
    path: string,
    expected: string,
    more: HttpRequest,
  ): Promise<T> {
    const { url, credential } = this.address;
    const headers = {
      authorization: `Bearer ${await credential(url)}`,
      'content-type': 'application/json',
      'x-repository-id': String(this.repositoryId),
      [protocol.fieldsHeader]: this.fields.map(({ name }) => name).join(),
    };
    const options = { method, headers, ...more };
    const response = await this.network.transport.fetch(`${url}/v1${path}`, options);
    const reply: unknown = await response.json().catch(() => undefined);
    if (!response.ok || !(expected in Object(reply))) throw errorOfReply(response.status, reply);
    return reply as T;
  }
}
