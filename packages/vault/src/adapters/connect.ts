// Everything outside that an operation touches.
import { VaultError } from '../errors.ts';
import type { Git } from './git/git.ts';
import { Origin } from './git/origin.ts';
import { GitHubApi, type GitHubAddress, type Network } from './github/api.ts';
import { Downloads } from './github/downloads.ts';
import { Releases } from './github/releases.ts';
import { Retrier, systemClock, type Clock } from './http/retry.ts';
import { secureUrl, Transport } from './http/transport.ts';
import { progressLines, type Log, type Progress } from '../reporting.ts';

export interface Adapters extends Network {
  api: GitHubApi;
  releases: Releases;
  downloads: Downloads;
  git: Git;
  origin: Origin;
  progress: Progress;
}

function seconds(variable: string, fallback: number): number {
  const typed = process.env[variable] ?? '';
  const value = typed === '' ? fallback : Number(typed);
  if (!(value > 0 && value <= 86_400)) {
    throw new VaultError(
      `${variable} is ${JSON.stringify(typed)}. Give a number of seconds, such as ${fallback}.`,
    );
  }
  return value * 1000;
}

const silenceMs = (): number => seconds('LABEL_VAULT_SILENCE_SECONDS', 120);

export function createNetwork(log: Log, clock: Clock = systemClock): Network {
  return {
    log,
    clock,
    transport: new Transport(silenceMs(), log),
    retrier: new Retrier(clock, log, seconds('LABEL_VAULT_RETRY_SECONDS', 1)),
  };
}

export interface Connection {
  address: GitHubAddress;
  git: Git;
  log: Log;
  progress?: Progress;
  clock?: Clock;
}

export function connect({
  address,
  git: plain,
  log,
  progress = progressLines(log),
  clock,
}: Connection): Adapters {
  const network = createNetwork(log, clock);
  const api = new GitHubApi(address, network);
  const git = plain.authenticated(secureUrl(address.serverUrl).origin, address.token);
  return {
    ...network,
    api,
    git,
    progress,
    releases: new Releases(api),
    downloads: new Downloads(api),
    origin: new Origin(git, network.retrier, silenceMs()),
  };
}
