import { Hono, type Context } from 'hono';
import pLimit from 'p-limit';
import { forbidden } from '../errors.ts';
import { idsOf, listeningUrl, signedIn, type FanEnv } from '../fans/requests.ts';
import { addressOf } from '../http/address.ts';
import type { Services } from '../services.ts';
import { holdCode, makeCode, redeemCode } from './bumps.ts';
import { addressGuessing, checkGuess, hashOfCode, userGuessing, type Guesser } from './codes.ts';

export function bumpRoutes(services: Services): Hono<FanEnv> {
  const { config } = services;
  // Redemptions wait for one another in the database. Waiting here instead leaves its connections to the listeners.
  const oneAtATime = pLimit(1);

  async function withCode<T>(
    c: Context<FanEnv>,
    guesser: Guesser,
    use: (labelId: string, hash: string) => Promise<T>,
  ): Promise<T> {
    const [labelId = ''] = idsOf(c, 'label');
    const hash = hashOfCode(c.req.param('code') ?? '');
    return oneAtATime(async () => {
      await checkGuess(services, labelId, hash, guesser);
      return use(labelId, hash);
    });
  }

  const routes = new Hono<FanEnv>();
  routes
    .post('/manifests/:manifest/bumps', async (c) => {
      const [labelId = '', manifest = ''] = idsOf(c, 'label', 'manifest');
      const made = await makeCode(services, labelId, manifest, signedIn(c));
      return c.json({ ...made, url: listeningUrl(config, { label: labelId }, { bump: made.code }) }, 201);
    })
    .post('/bumps/:code/hold', async (c) =>
      c.json(
        await withCode(c, addressGuessing(addressOf(c, config)), (labelId, hash) =>
          holdCode(services, labelId, hash),
        ),
      ),
    )
    .post('/bumps/:code', async (c) => {
      const taker = signedIn(c);
      if (taker.anonymous && !config.allowAnonymousBumps) {
        throw forbidden('Sign in with your e-mail address to take a bump.');
      }
      return c.json(
        await withCode(c, userGuessing(taker.user), (labelId, hash) =>
          redeemCode(services, labelId, hash, taker),
        ),
      );
    });
  return routes;
}
