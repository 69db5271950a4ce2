// Finding, making and publishing the release behind a tag.
import type { Adapters } from '../adapters/connect.ts';
import { VaultError } from '../errors.ts';
import { isRefusal } from '../adapters/github/refusal.ts';
import type { Release, ReleaseFile } from '../adapters/github/releases.ts';
import { discardIfEmpty } from './deletion/gate.ts';
import { nextTag } from './tags.ts';

export interface OpenRelease {
  release: Release;
  files: ReleaseFile[];
}

/** Drafts can share a tag. Every run picks the same one: the published release, else the oldest draft. */
export function withTag(releases: Release[], tag: string): Release[] {
  return releases
    .filter((release) => release.tag === tag)
    .sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id);
}

/** A draft first, because a published release may be immutable from that moment. */
async function createDraft(adapters: Adapters, tag: string, title: string): Promise<OpenRelease> {
  const { releases, retrier } = adapters;
  const newest = async (): Promise<Release | undefined> => withTag(await releases.list(1), tag)[0];
  const mine = await retrier.run(
    async (isRepeat) => (isRepeat ? await newest() : undefined) ?? releases.createDraft(tag, title),
  );

  // Another run may have made one in the same moment.
  const agreed = (await newest()) ?? mine;
  if (agreed.id === mine.id || (agreed.draft && agreed.id > mine.id)) {
    return { release: mine, files: mine.someFiles };
  }
  await discardIfEmpty(adapters, mine);
  return { release: agreed, files: await releases.files(agreed) };
}

export async function openRelease(adapters: Adapters, tag: string, title: string): Promise<OpenRelease> {
  const { releases } = adapters;
  const release = (await releases.published(tag)) ?? withTag(await releases.list(), tag)[0];
  return release ? { release, files: await releases.files(release) } : createDraft(adapters, tag, title);
}

/** Publishes a draft. The tag of a deleted immutable release can never be used again, so it takes the next. */
export async function publish({ releases, log }: Adapters, draft: Release): Promise<Release> {
  for (let tag = draft.tag, tries = 1; ; tag = nextTag(tag), tries++) {
    try {
      return await releases.publish(draft, tag);
    } catch (error) {
      if (!isRefusal(error, 422) || !error.concerns('tag_name') || tries === 10) throw error;
      if (error.concerns('tag_name', 'already_exists')) {
        throw new VaultError(
          `Another release was published as ${tag} during this run. These files are safe on a draft. Run again, or give the draft another tag.`,
        );
      }
      log.notice(`GitHub does not allow the tag ${tag} again, so ${nextTag(tag)} is used.`);
    }
  }
}
