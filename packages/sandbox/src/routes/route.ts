import type { Exchange, Reply } from '../http/exchange.ts';
import type { Grant, Scope } from '../state/access.ts';
import type { Repository } from '../state/repository.ts';
import type { World } from '../state/world.ts';

export interface Call {
  world: World;
  exchange: Exchange;
  grant: Grant;
  repository: Repository;
  /** The path's one variable part, decoded. */
  parameter: string;
}

/** `path` follows /repos/OWNER/NAME, with `*` for its variable part. A GET needs read; all else needs write. */
export type Route = [
  method: string,
  path: string,
  scope: Scope,
  handle: (call: Call) => Reply | Promise<Reply>,
];
