import { publishAndSync, readAskedAccess } from '@label-vault/vault';
import { defineCommand, perform } from '../command.ts';
import { managedOutput, platformIfAny, withManagingOptions, type ManagingOptions } from '../managing.ts';
import { connectClone } from '../repository.ts';

interface Options extends ManagingOptions {
  visibility?: string;
  download?: string;
  availableFrom?: string;
  previews: boolean;
}

export const publishCommand = withManagingOptions(
  defineCommand(
    'publish',
    "Open a release's tracks, videos and cover to fans, or one entry",
    'midnight-dreaming',
    'midnight-dreaming --visibility bumped_only --available-from 2027-03-06T00:00:00+01:00',
    'midnight-dreaming/booklet --download allowed',
  )
    .argument('<manifest[/asset]>', 'a release, or one of its entries')
    .option('--visibility <who>', 'public or bumped_only (default: public, or as it was before a take-down)')
    .option('--download <rule>', 'allowed, stream_only, requires_bump or disabled (default: as it is)')
    .option('--available-from <moment>', 'an embargo, with its offset from UTC; "now" ends one')
    .option(
      '--previews',
      'ask for a 30-second preview of each track that has none; strangers can play those',
      false,
    )
    .option('--dry-run', 'only list what fans would gain or lose', false),
).action((target: string, options: Options) =>
  perform(options, async (terminal) => {
    const access = readAskedAccess(options, Date.now());
    const platform = platformIfAny(options);
    const adapters = await connectClone(terminal, options);
    return managedOutput(
      await publishAndSync(adapters, { ...options, target, access, platform }),
      Boolean(platform),
    );
  }),
);
