import { history } from '@label-vault/vault';
import { defineCommand, perform } from '../command.ts';
import { openClone } from '../repository.ts';

export const historyCommand = defineCommand(
  'history',
  "Tell who changed a release's or a track's file, access or rights, and when",
  'midnight-dreaming/opening',
)
  .argument('<manifest[/asset]>', 'ids, as `label-vault list` shows them')
  .action((reference: string, options: { json?: boolean }) =>
    perform(options, async ({ log }) => {
      const entries = await history({ git: await openClone(log), log }, reference);
      const lines = entries.flatMap(({ date, author, commit, changes }) => [
        `${date.slice(0, 16).replace('T', ' ')}  ${author}  ${commit.slice(0, 7)}`,
        ...changes.map(({ manifest, asset = manifest, description }) => `  ${asset} ${description}`),
      ]);
      return { ok: true, json: entries, lines };
    }),
  );
