// When a run that has a time limit stops sending, and leaves the rest to the next run.
import type { Adapters } from '../adapters/connect.ts';

/** Enough to finish the files under way, publish their release, and leave some to other workflows. */
const toSpare = { requests: 100, writes: 30 };

export interface Budget {
  /**
   * Why no further file may be started. Returns undefined until one has been sent or has failed, so that every run
   * gains ground. `reserved` is a number of further requests, and of writes, to leave unspent.
   */
  spent(reserved?: number): string | undefined;
  noteTry(): void;
}

export function budgetUntil({ api, clock }: Adapters, deadline: number): Budget {
  let hasTried = false;
  return {
    noteTry: () => void (hasTried = true),
    spent(reserved = 0) {
      if (!hasTried) return undefined;
      if (clock.now() >= deadline) return 'The time allowed ran out.';
      const isNear =
        api.requestsLeft - reserved <= toSpare.requests || api.writesLeft - reserved <= toSpare.writes;
      return isNear ? "GitHub's hourly limit was near, so wait an hour." : undefined;
    },
  };
}
