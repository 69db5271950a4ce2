import { setTimeout as sleep } from 'node:timers/promises';
import { TransientError, RateLimited, VaultError } from '../../errors.ts';
import type { Log } from '../../reporting.ts';
import { spanInWords } from '../../text/wording.ts';

export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
}

export const systemClock: Clock = { now: Date.now, sleep: (milliseconds) => sleep(milliseconds) };

const mostTries = 5;

/** Thrown in place of a transient error once its tries are used up, so that no caller tries it all again. */
class GaveUp extends VaultError {
  declare readonly cause: TransientError;
}

export class Retrier {
  /** The longest that one request waits on rate limits. The default outlasts an hourly limit. */
  longestWaitMs = 75 * 60_000;
  private readonly clock: Clock;
  private readonly log: Log;
  private readonly firstPauseMs: number;

  constructor(clock: Clock, log: Log, firstPauseMs: number) {
    this.clock = clock;
    this.log = log;
    this.firstPauseMs = firstPauseMs;
  }

  /** Runs `attempt` again after a transient error, and after no other failure. */
  async run<T>(attempt: (isRepeat: boolean) => Promise<T>): Promise<T> {
    let failures = 0;
    let waited = 0;
    for (let isRepeat = false; ; isRepeat = true) {
      try {
        return await attempt(isRepeat);
      } catch (error) {
        if (!(error instanceof TransientError)) throw error;
        if (error instanceof RateLimited) {
          waited += error.waitMs;
          await this.wait(error, waited);
        } else await this.pause(error, ++failures);
      }
    }
  }

  /** A short wait, for something that takes a moment to appear. */
  pauseBriefly(): Promise<void> {
    return this.clock.sleep(2 * this.firstPauseMs);
  }

  /** The pause after the nth failure in a row, which throws once there have been too many. */
  async pause(error: TransientError, failures: number): Promise<void> {
    if (failures >= mostTries) {
      throw new GaveUp(`${error.message} That was try ${mostTries} of ${mostTries}: run again later.`, {
        cause: error,
      });
    }
    this.log.info(`${error.message} Trying again.`);
    await this.clock.sleep(this.firstPauseMs * 2 ** (failures - 1) * (0.75 + Math.random() / 2));
  }

  private async wait(limit: RateLimited, total: number): Promise<void> {
    if (total > this.longestWaitMs) {
      throw new GaveUp(`${limit.message} Run again in ${spanInWords(limit.waitMs)}.`, { cause: limit });
    }
    this.log.info(`${limit.message} Waiting ${spanInWords(limit.waitMs)}.`);
    await this.clock.sleep(limit.waitMs);
  }
}
