import { Label, masters } from '@label-vault/testing/label';
import { expectEveryKillToHeal } from './kill.ts';

test('a first upload, killed at each request and git step, is finished by one re-run', async () => {
  await expectEveryKillToHeal(() => Label.withAlbum(['a', 'b'], { immutableReleases: true }), {
    files: masters(['a', 'b']),
  });
}, 400_000);

test('an adoption, killed at each request, is finished by one re-run', async () => {
  const start = async () => {
    const label = await Label.withAlbum(['a'], { immutableReleases: true });
    const draft = label.releases.create('album-v1', { draft: true });
    for (const [name, bytes] of Object.entries(masters(['a', 'new']))) {
      label.releases.drop(draft, name, bytes);
    }
    return label;
  };
  await expectEveryKillToHeal(start, { inputs: { 'add-missing': 'true' } }, ['request']);
}, 400_000);
