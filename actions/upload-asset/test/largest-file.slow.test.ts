import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expectPass, Label } from '@label-vault/testing/label';
import { hasProc, testIf } from '@label-vault/testing/tools';

const size = 2_147_483_647;
// From `head -c 2147483647 /dev/zero | sha256sum`.
const hashOfZeros = '25ba9187e4e7b89d2a7f1a49f0155c233ea8fe0b19c881bc53d23fd7b93deda0';

testIf(hasProc)(
  'a file of 2,147,483,647 bytes uploads, and is adopted, within 250 MiB and with no copy on disk',
  async () => {
    const label = await Label.withAlbum(['a', 'b']);
    const path = join(label.folder({ 'a.wav': '' }), 'a.wav');
    truncateSync(path, size);
    const uploaded = expectPass(await label.upload(undefined, { file: path }));
    expect(label.assets().a.stored).toMatchObject({ size, sha256: hashOfZeros });

    const drop = label.releases.drop(label.releases.all[0], 'b.wav', Buffer.alloc(1));
    truncateSync(drop.path, size);
    Object.assign(drop, { size, digest: null });
    const adopted = expectPass(await label.upload());
    expect(label.assets().b.stored).toMatchObject({ size, sha256: hashOfZeros });

    for (const { peakMemory, bytesWritten } of [uploaded, adopted]) {
      expect(peakMemory).toBeLessThan(250);
      expect(bytesWritten).toBeLessThan(50_000_000);
    }
  },
  300_000,
);
