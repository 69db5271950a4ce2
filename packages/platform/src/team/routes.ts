// The routes that only a label's team may call.
import { Hono, type Context } from 'hono';
import { ApiError, forbidden, notFound } from '../errors.ts';
import { isOnTeam, type Release } from '../fans/live-assets.ts';
import { idsOf, listeningUrl, signedIn, type FanEnv } from '../fans/requests.ts';
import { readBody } from '../http/read-body.ts';
import { isUserId } from '../ids.ts';
import type { Services } from '../services.ts';
import { listHolders, takeBumpBack } from './holders.ts';
import { linkRequest, listLinks, makeLink, revokeLink } from './links.ts';
import { playsByTrack } from './plays.ts';

export function teamRoutes(services: Services): Hono<FanEnv> {
  const { database, config, plays } = services;

  /** The refusal is the same whether or not the release exists. Returns the label's id. */
  async function requireTeam(c: Context<FanEnv>): Promise<string> {
    const [labelId = ''] = idsOf(c, 'label');
    if (!(await isOnTeam(database, labelId, signedIn(c)))) {
      throw forbidden("Only the label's team may do this.");
    }
    return labelId;
  }

  async function releaseOf(c: Context<FanEnv>): Promise<Release> {
    const labelId = await requireTeam(c);
    const [manifest = ''] = idsOf(c, 'manifest');
    const found = await database.query(
      'select 1 from label_vault.manifests where label_id = $1 and id = $2',
      [labelId, manifest],
    );
    if (found.length === 0) throw notFound();
    return { labelId, manifest };
  }

  const routes = new Hono<FanEnv>();
  routes
    .post('/manifests/:manifest/links', async (c) => {
      const release = await releaseOf(c);
      const { id, token } = await makeLink(
        services,
        release,
        signedIn(c).user,
        await readBody(c.req, linkRequest),
      );
      const [link] = await listLinks(services, release, id);
      const url = listeningUrl(
        config,
        { label: release.labelId, release: release.manifest },
        { link: token },
      );
      return c.json({ ...link, token, url }, 201);
    })
    .get('/manifests/:manifest/links', async (c) => {
      const release = await releaseOf(c);
      await plays.settled();
      return c.json({ links: await listLinks(services, release) });
    })
    .delete('/links/:link', async (c) => {
      await revokeLink(services, await requireTeam(c), idsOf(c, 'link')[0] ?? '');
      return c.body(null, 204);
    })
    .get('/manifests/:manifest/holders', async (c) => {
      const release = await releaseOf(c);
      const after = c.req.query('after') ?? '';
      if (after !== '' && !isUserId(after)) {
        throw new ApiError(400, 'invalid', 'after is the `next` of the page before.');
      }
      return c.json(await listHolders(database, release, after));
    })
    .delete('/manifests/:manifest/holders/:user', async (c) => {
      const release = await releaseOf(c);
      if (!isUserId(c.req.param('user'))) throw notFound();
      await takeBumpBack(database, release, c.req.param('user'));
      return c.body(null, 204);
    })
    .get('/manifests/:manifest/plays', async (c) =>
      c.json({ tracks: await playsByTrack(services, await releaseOf(c)) }),
    );
  return routes;
}
