import { auditSettings, usableFfmpeg, prepareAndSync, prepareDefaults } from '@label-vault/vault';
import { defineCommand, parsedAs, perform, problemLines, sectionLines } from '../command.ts';
import { platformIfAny } from '../managing.ts';
import {
  apiTokenOption,
  apiUrlOption,
  connectClone,
  repoOption,
  type PlatformOptions,
  type RepositoryOptions,
} from '../repository.ts';
import { commitModeOption, landedOutput } from '../writing.ts';

interface Options extends RepositoryOptions, PlatformOptions {
  maxMinutes: number;
  dryRun: boolean;
  commitMode: (typeof prepareDefaults.commitModes)[number];
}

export const prepareCommand = defineCommand(
  'prepare',
  'Make listening copies, previews and small covers for fans, commit and push',
  '',
  'midnight-dreaming',
)
  .argument(
    '[manifest]',
    'only this release, with its label_only tracks (default: all that fans can or will hear)',
  )
  .option(
    '--max-minutes <minutes>',
    'start no file after this long; the next run goes on',
    parsedAs(auditSettings.maxMinutes),
    prepareDefaults.maxMinutes,
  )
  .option('--dry-run', 'only list what there is to prepare', false)
  .addOption(commitModeOption().choices(prepareDefaults.commitModes))
  .addOption(apiUrlOption())
  .addOption(apiTokenOption())
  .addOption(repoOption())
  .action((manifest: string | undefined, options: Options) =>
    perform(options, async (terminal) => {
      const request = {
        ...options,
        manifest,
        platform: platformIfAny(options),
        ffmpeg: await usableFfmpeg(terminal.log),
      };
      const { headline, sections, details, ...report } = await prepareAndSync(
        await connectClone(terminal, options),
        request,
      );
      return landedOutput({ ...report, ...details }, [
        ...sectionLines(sections),
        ...problemLines(report.problems),
        headline,
      ]);
    }),
  );
