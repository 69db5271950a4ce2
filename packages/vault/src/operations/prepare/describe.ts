// What a run did, in words that the action's summary and the CLI share.
import { groupBy } from '@label-vault/manifest';
import { howToGetFfmpeg } from '@label-vault/media';
import type { Section } from '../../text/page.ts';
import { counted } from '../../text/wording.ts';
import { failedStatuses, type PrepareResult, type Status } from './result.ts';

export interface PrepareCounts {
  prepared: number;
  /** Left for a later run, for whatever reason. */
  deferred: number;
  failed: number;
}

const filesWith = ({ files }: PrepareResult, ...statuses: Status[]): PrepareResult['files'] =>
  files.filter(({ status }) => statuses.includes(status));

export function countPrepared(result: PrepareResult): PrepareCounts {
  return {
    prepared: filesWith(result, 'prepared').length,
    deferred: filesWith(result, 'deferred', 'needs-ffmpeg', 'pending').length,
    failed: filesWith(result, ...failedStatuses).length,
  };
}

export function describePrepared(result: PrepareResult): string {
  const sentence = (statuses: Status[], words: (count: string, reason: string) => string): string[] => {
    const files = filesWith(result, ...statuses);
    return files[0] ? [words(counted(files.length, 'file'), files[0].reason ?? '')] : [];
  };
  const sentences = [
    ...sentence(['pending'], (count) => `Dry run: ${count} to prepare. Nothing was written.`),
    ...sentence(['prepared'], (count) => `Prepared ${count}.`),
    ...sentence([...failedStatuses], (count) => `${count} COULD NOT BE PREPARED.`),
    ...sentence(['deferred'], (count, reason) => `The next run goes on with ${count}. ${reason}`),
    ...sentence(['proposed'], (count) => `A pull request has the copies of ${count}: merge it.`),
    ...sentence(
      ['needs-ffmpeg'],
      (count) =>
        `Copies and checks of ${count} wait for ffmpeg: only the chunk hashes could be made without it. ${howToGetFfmpeg()} Then run this again.`,
    ),
  ];
  if (sentences.length > 0) return sentences.join(' ');
  return result.unchanged > 0
    ? `Nothing to prepare: ${counted(result.unchanged, 'file needs', 'files need')} no work.`
    : 'Nothing to prepare: no stored track, video or cover is open to fans. To prepare a release that is still label_only, name it.';
}

export function preparedSections(result: PrepareResult): Section[] {
  const names = (...statuses: Status[]): string[] =>
    filesWith(result, ...statuses).map(({ assets }) => assets.join(', '));
  const proposals = groupBy(filesWith(result, 'proposed'), ({ reason = '' }) => reason);
  return [
    { title: 'To prepare', items: names('pending') },
    { title: 'Prepared', items: names('prepared') },
    { title: 'Left for a later run', items: names('deferred', 'needs-ffmpeg') },
    {
      title: 'In a pull request',
      items: [...proposals].map(([reason, { length }]) => `${reason} for ${counted(length, 'file')}.`),
    },
    { title: 'Waiting for a listening copy, without which fans cannot play them', items: result.waiting },
  ];
}
