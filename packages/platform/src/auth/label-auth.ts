// Which label a vault's request speaks for: by a GitHub OIDC token, or by a token of the label's own.
import type { HonoRequest } from 'hono';
import { isSecureUrl } from '@label-vault/protocol/wire';
import { select } from '../db/database.ts';
import { forbidden, unauthorized } from '../errors.ts';
import { noteLabel } from '../http/request-log.ts';
import type { Services } from '../services.ts';
import { bearerToken, hashOfSecret } from './secrets.ts';
import { remoteKeys, verifyJwt } from './verify-jwt.ts';

export const labelTokenPrefix = 'lvt_';

/** Each runs code that is on the branch. A pull request's events run, or are steered by, code that is not. */
const trustedEvents = ['push', 'schedule', 'workflow_dispatch', 'workflow_run'];

export interface AuthenticatedLabel {
  id: string;
  branch: string;
  repository_id: number;
  /** The repository's present name, if an OIDC token gave it. */
  currentRepository?: string;
}

type Intent = 'read' | 'write';
type AuthenticateLabel = (request: HonoRequest, intent: Intent) => Promise<AuthenticatedLabel>;

async function discoverKeys(issuer: string): Promise<string> {
  const response = await fetch(`${issuer}/.well-known/openid-configuration`, {
    signal: AbortSignal.timeout(10_000),
  });
  const { jwks_uri: url = '' } = (await response.json()) as { jwks_uri?: string };
  if (!isSecureUrl(url)) throw new Error('The discovery document names no safe address for the keys.');
  return url;
}

export function labelAuthenticator({ database, config, now }: Services): AuthenticateLabel {
  const keys = remoteKeys(() => discoverKeys(config.oidcIssuer));

  async function byLabelToken(token: string): Promise<AuthenticatedLabel> {
    const [label] = await select<AuthenticatedLabel>(
      database,
      `select l.id, l.branch, l.repository_id from label_vault.label_tokens t join label_vault.labels l on l.id = t.label_id
       where t.sha256 = $1 and t.revoked_at is null`,
      [hashOfSecret(token)],
    );
    if (!label) {
      throw unauthorized(
        "The label's token is unknown or has been revoked. Ask the platform's operator for a new one.",
      );
    }
    return label;
  }

  async function byOidc(token: string, intent: Intent): Promise<AuthenticatedLabel> {
    if (!config.publicUrl) {
      throw unauthorized("The platform's operator has not set PUBLIC_URL, so it takes no OIDC tokens.");
    }
    const claims = await verifyJwt(token, keys, now(), {
      algorithms: ['RS256'],
      issuer: config.oidcIssuer,
      audience: config.publicUrl,
    });
    const claim = (name: string): string => (typeof claims[name] === 'string' ? claims[name] : '');

    // Names can be given up and taken by someone else. Ids cannot.
    const ids = [claim('repository_id'), claim('repository_owner_id')];
    const [label] = await select<AuthenticatedLabel>(
      database,
      'select id, branch, repository_id from label_vault.labels where repository_id::text = $1 and owner_id::text = $2',
      ids,
    );
    if (!label) {
      throw forbidden(
        `No label is registered for this repository. Give the platform's operator its repository id and owner id: ${ids.join(' and ')}.`,
      );
    }
    if (intent === 'read') return label;

    if (claim('ref') !== `refs/heads/${label.branch}`) {
      throw forbidden(
        `Only a run on the branch ${label.branch} may write, and this one is on ${claim('ref')}.`,
      );
    }
    if (claim('repository_visibility') !== 'private') {
      throw forbidden('Only a private repository may write. Make it private.');
    }
    if (!trustedEvents.includes(claim('event_name'))) {
      throw forbidden(
        `A run for the event ${claim('event_name')} may not write. Use one of: ${trustedEvents.join(', ')}.`,
      );
    }
    return { ...label, currentRepository: claim('repository') || undefined };
  }

  return async (request, intent) => {
    const token = bearerToken(request.header('authorization'));
    if (!token) throw unauthorized("Send a GitHub OIDC token or the label's token.");
    const label = await (token.startsWith(labelTokenPrefix) ? byLabelToken(token) : byOidc(token, intent));
    noteLabel(request.raw, label.id);
    if (request.header('x-repository-id') === String(label.repository_id)) return label;
    throw forbidden(
      `The token is for the label ${label.id}, which is registered with another repository than the one that X-Repository-Id names.`,
    );
  };
}
