import { Label, masters } from '@label-vault/testing/label';
import { expectEveryKillToHeal } from './kill.ts';

test('a replacement that deletes the old file, killed at each request and git step, is finished by one re-run', async () => {
  const start = async () => (await Label.start()).stock({ album: ['a'] });
  await expectEveryKillToHeal(start, { files: masters(['a'], 2), inputs: { 'keep-previous': 'false' } });
}, 400_000);
