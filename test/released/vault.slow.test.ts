import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { distFolder, mustRun, WorkflowRunner } from '@label-vault/sandbox';
import { expectValidBag } from '@label-vault/testing/bagit';
import { expectFail, expectPass, Label, sha256 } from '@label-vault/testing/label';
import { frozenReleases } from './frozen.ts';

const jsonOf = ({ stdout }) => JSON.parse(stdout);
const errorsOf = ({ problems }) => problems.filter(({ severity }) => severity === 'error');

describe.each(frozenReleases)('the vault of release $name', (release) => {
  test('every field of its manifests is read as the release read it', async () => {
    const clone = await (await release.openVault()).clone();
    const library = JSON.stringify(pathToFileURL(join(distFolder, 'manifest/index.js')));
    const script = `import { folderSource, loadCatalog } from ${library};
      console.log(JSON.stringify(loadCatalog(folderSource('.'))));`;
    const catalog = JSON.parse(
      await mustRun(process.execPath, ['--input-type=module', '-e', script], { cwd: clone.path }),
    );
    expect(errorsOf(catalog)).toEqual([]);
    expect(catalog.manifests).toMatchObject(release.json('manifests.json'));
    expect(jsonOf(expectPass(await clone.cli(['list', '--json'])))).toMatchObject(release.json('list.json'));
  });

  test('its manifests are valid as init, draft, import and each upload left them', async () => {
    const label = await release.openVault();
    const commits = label.repository.git.run(['rev-list', 'main']).split('\n');
    expect(commits.length).toBeGreaterThan(10);
    expect(commits.flatMap((commit) => errorsOf(label.catalog(commit)))).toEqual([]);
  });

  test('history tells each change, and who started a workflow', async () => {
    const clone = await (await release.openVault()).clone();
    const history = jsonOf(expectPass(await clone.cli(['history', 'every-field', '--json'])));
    expect(history).toMatchObject(release.json('history.json'));
    expect(history[0].author).toBe('label-manager, by way of github-actions[bot]');
  });

  test('the workflow that init wrote finishes an interrupted adoption, and does not repeat a reverted one', async () => {
    const label = await release.openVault();
    const { sandbox, repository } = label;
    const dropped = label.files.find((file) => file.label === 'second.wav (adopted)');
    repository.publish(dropped.release);
    await new WorkflowRunner(sandbox, repository).settle();
    expect(label.fileOf('cafe-2')).toBe(dropped);
    expect(label.assets().reverted.stored).toBeUndefined();
    expect(label.uploadsSince()).toEqual([]);
  });

  test('an interrupted replacement is finished, and a set-aside file is neither adopted nor deleted', async () => {
    const label = await release.openVault();
    const { tip, files } = label;
    const same = { 'remastered.wav': readFileSync(label.fileOf('remastered').path) };
    expectPass(await label.upload(same, { 'keep-previous': 'false' }));
    expect(label.tip).toBe(tip);
    expectPass(await label.upload());
    expect(files.filter((file) => !label.files.includes(file)).map((file) => file.label)).toEqual([
      expect.stringMatching(/^remastered-.* \(replaced by \d+\)$/),
    ]);
    const setAside = label.files.filter(({ name }) => name.startsWith('set-aside-'));
    expect(setAside).toHaveLength(1);
    expect(label.text()).not.toContain(`github_asset_id: ${setAside[0].id}`);
  });

  test('prune spares the masters that it deleted or reverted, and takes the one that it was told to replace', async () => {
    const label = await release.openVault();
    const { files } = jsonOf(expectPass(await (await label.clone()).cli(['prune', '--yes', '--json'])));
    const names = (wanted) => files.filter(wanted).map(({ name }) => name.replace(/-\w{12}\..*/, ''));
    expect(names(({ kept }) => kept?.includes('nobody has retired it'))).toEqual(
      expect.arrayContaining(['left', 'reverted']),
    );
    expect(names(({ retired_from, deleted }) => retired_from && deleted)).toEqual(['remastered']);
  });

  test('its export restores into an empty repository, all but what missing.txt lists', async () => {
    const { sandbox } = await Label.start();
    const label = new Label(sandbox, sandbox.createRepository('midnight/new', undefined));
    const bag = release.copyExport(label);
    // With no history in the export, nothing tells whether the release that was deleted is still wanted.
    expectFail(await (await label.clone()).cli(['restore', bag]), /\[deleted\]\/01 left .* was not restored/);

    const listed = readFileSync(join(bag, 'manifest-sha256.txt'), 'utf8');
    // The release that was deleted stays deleted.
    const exported = listed.match(/^\w+(?= {2}data\/files\/(?!.*\[deleted\]))/gm);
    const stored = Object.values(label.assets())
      .flatMap((asset) => [asset, asset.preview ?? {}])
      .flatMap(({ stored = [], previous = [] }) => [stored, previous].flat());
    const bytesOf = ({ github_asset_id }) => label.releases.assets.get(github_asset_id)?.path;
    expect(
      stored
        .filter(bytesOf)
        .map((block) => sha256(readFileSync(bytesOf(block))))
        .sort(),
    ).toEqual(exported.sort());
    expect(stored.filter((block) => !bytesOf(block)).map((block) => block.sha256)).toEqual(
      readFileSync(join(bag, 'missing.txt'), 'utf8').match(/^\w+/gm),
    );
    const withoutIds = (text) => text.replace(/github_asset_id: \d+/g, '');
    const path = 'manifests/drops/every-field.yml';
    expect(withoutIds(label.text(path))).toBe(withoutIds(readFileSync(join(bag, 'data', path), 'utf8')));
  });

  test('exporting into its export again fetches only what is new, and loses nothing', async () => {
    const label = await release.openVault();
    const bag = release.copyExport(label);
    const listed = () => [
      ...readFileSync(join(bag, 'manifest-sha256.txt'), 'utf8').matchAll(/^(\w+) {2}(.*)$/gm),
    ];
    const kept = listed().filter(([, , path]) => !path.startsWith('data/manifests/'));
    const { files } = jsonOf(expectPass(await (await label.clone()).cli(['export', bag, '--json'])));

    const withStatus = (wanted) => files.filter(({ status }) => status === wanted).map(({ asset }) => asset);
    const fetched = files.filter(({ status, former }) => status === 'fetched' && !former);
    expect(fetched.map(({ asset }) => asset).sort()).toEqual(['album/mended', 'album/remastered']);
    expect(expectValidBag(bag)).toContain('history.bundle');
    expect(withStatus('failed')).toEqual(['every-field/inherits']);
    const onDisk = listed().map(([, , path]) => sha256(readFileSync(join(bag, path))));
    expect(onDisk).toEqual(listed().map(([, hash]) => hash));
    expect(onDisk).toEqual(expect.arrayContaining(kept.map(([, hash]) => hash)));
  });
});
