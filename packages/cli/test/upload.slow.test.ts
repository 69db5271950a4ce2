import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distFolder, makeWav, runProcess } from '@label-vault/sandbox';
import { killingGit } from '@label-vault/testing/killing-git';
import {
  albumPath,
  expectFail,
  expectPass,
  expectSound,
  Label,
  masters,
  writeFiles,
} from '@label-vault/testing/label';
import { testWith } from '@label-vault/testing/tools';

async function start(assets = ['a', 'b'], files = masters(['a'])) {
  const label = await Label.withAlbum(assets);
  const clone = await label.clone();
  const folder = label.folder(files);
  const read = (path = albumPath) => readFileSync(join(clone.path, path), 'utf8');
  const edit = (from, to) => writeFileSync(join(clone.path, albumPath), read().replace(from, to));
  return {
    label,
    clone,
    folder,
    read,
    edit,
    upload: (flags = [], options) => clone.cli(['upload', folder, '--manifest', 'album', ...flags], options),
  };
}

test("commits as the user with a sign-off, on the machine's own Node, and leaves their other work alone", async () => {
  const { label, clone, upload, read } = await start();
  writeFiles(clone.path, {
    'staged.txt': 'x',
    'notes.txt': 'y',
    'manifests/catalog.yml': `${read('manifests/catalog.yml')}# mine\n`,
  });
  await clone.git('add', 'staged.txt');
  const status = await clone.git('status', '--porcelain');

  const { stderr, stdout } = expectPass(await upload([], { node: process.env.npm_node_execpath }));
  expect(stderr).toMatch(/^Hashing a.wav\nSending a-\w+.wav \(5.4 KiB\)\n$/);
  expect(stdout).toMatch(/1 file stored, and recorded in/);
  expect(await clone.git('log', '-1', '--format=%H %an %(trailers)', '--name-only')).toBe(
    `${label.tip} Label Manager Signed-off-by: Label Manager <manager@label.example>\n\n\n${albumPath}`,
  );
  expect(await clone.git('status', '--porcelain')).toBe(status);
  expectSound(label);
});

describe('uncommitted edits to the same manifest', () => {
  test('stay uncommitted, beside a change from a colleague', async () => {
    const { label, clone, upload, read, edit } = await start();
    edit('title: b\n', 'title: Mine\n');
    label.edit((text) => text.replace('title: album', 'title: Theirs'));
    expectPass(await upload());
    expect(label.text()).not.toContain('Mine');
    expect(read()).toBe(label.text().replace('title: b\n', 'title: Mine\n'));
    expect(await clone.git('status', '--porcelain', '--branch')).toBe(
      `## main...origin/main\n M ${albumPath}`,
    );
  });

  test('go into the commit when they add the entry', async () => {
    const { label, clone, upload, edit } = await start(['a'], masters(['z']));
    edit(/$/, '  - { id: z, title: Z, file: z.wav }\n');
    expect(expectPass(await upload()).stderr).toMatch(/Your uncommitted edits .* went into the commit/);
    expect(label.fileOf('z')).toBeDefined();
    expect(await clone.git('status', '--porcelain')).toBe('');
  });

  test('go into the commit when they restrict what would be published', async () => {
    const { label, upload, edit } = await start([
      { id: 'a', title: 'A', file: 'a.wav', visibility: 'public' },
    ]);
    edit('public', 'label_only');
    expectPass(await upload());
    expect(label.assets().a.visibility).toBe('label_only');
  });

  test('stop the run before any write when they are needed and clash', async () => {
    const { label, upload, edit, read } = await start();
    edit('file: a.wav', 'file: A.wav');
    label.edit((text) => text.replace('file: a.wav', 'file: other.wav'));
    expectFail(await upload(), /changed both here and on GitHub/, 2);
    expect(label.writesSince()).toEqual([]);
    expect(read()).toContain('file: A.wav');
  });

  test('survive in a checkout that converts line ends', async () => {
    const { label, clone, upload, read, edit } = await start();
    await clone.git('config', 'core.autocrlf', 'true');
    edit(/\n/g, '\r\n');
    edit(/$/, '  - { id: z, title: Z, file: z.wav }\r\n');
    expectPass(await upload());
    expect(label.text()).not.toContain('\r');
    expect(read()).toBe(label.text().replaceAll('\n', '\r\n'));
  });
});

test('commits not yet pushed go along, unless the branches have diverged', async () => {
  const { label, clone, upload } = await start();
  await clone.git('commit', '--allow-empty', '-m', 'Mine');
  label.repository.commit({ message: 'Theirs' });
  expectFail(await upload(), /git pull --rebase/, 2);
  await clone.git('pull', '--rebase');
  expect(expectPass(await upload()).stderr).toMatch(/^Note: You have commits on main that are not pushed/);
  expect(await clone.git('rev-parse', 'HEAD')).toBe(label.tip);
});

test('draft, then upload, takes a folder from nothing to recorded', async () => {
  const tagged = (title) =>
    makeWav({ seconds: 1, title, artist: 'Tyler, The Creator', album: 'Night Drive' });
  const { label, clone, folder, read } = await start([], {
    '2 b.wav': tagged('1979'),
    '10 c.wav': tagged('1979'),
    'Cover.JPG': 'x',
  });
  const { mark } = label;
  expect(
    JSON.parse(expectPass(await clone.cli(['draft', folder, '--json'])).stdout).added.map(({ id }) => id),
  ).toEqual(['1979', '1979-2', 'cover']);
  expect(expectPass(await clone.cli(['draft', folder])).stdout).toMatch(/every file already/);
  expect(read('manifests/releases/night-drive.yml')).toContain('artist: "Tyler, The Creator"');
  expect(label.mark).toBe(mark);

  const { stdout } = expectPass(
    await clone.cli(['upload', folder, '--manifest', 'manifests/releases/night-drive.yml', '--json']),
  );
  expect(JSON.parse(stdout)).toMatchObject({
    ok: true,
    changed: true,
    commit: label.tip,
    assets: { length: 3 },
  });
  expect(await clone.git('status', '--porcelain')).toBe('');
  expectSound(label);
});

test.each([[['--keep-previous', 'false']], [['--no-keep-previous', '--dry-run=false']]])(
  '%j deletes the replaced file',
  async (flags) => {
    const { label, upload } = await start([], masters(['a'], 2));
    label.stock({ album: ['a'] });
    expectPass(await upload(flags));
    expect(label.files).toHaveLength(1);
  },
);

test('what stops a run is explained, with exit status 2 and as JSON on request', async () => {
  const { label, clone, upload } = await start();
  const noGh = { GH_TOKEN: '', GH_CONFIG_DIR: label.sandbox.scratch() };
  expect(
    JSON.parse(expectFail(await upload(['--json'], { env: noGh }), /no usable GitHub token/, 2).stdout).ok,
  ).toBe(false);
  expectFail(await upload([], { env: { GH_TOKEN: 'wrong' } }), /wrong or has expired/, 2);
  expectFail(await upload(['--repo', 'midnight/other']), /Could not open the repository midnight\/other/, 2);
  expectFail(await upload(['--commit-mode', 'force']), /Allowed choices/, 2);
  expectFail(await upload([], { cwd: label.sandbox.scratch() }), /not a git clone/, 2);
  await clone.git('config', '--unset', 'user.email');
  expectFail(await upload(), /git does not know who you are/, 2);
  expect(label.writesSince()).toEqual([]);
});

test('the token comes from gh when no variable has one', async () => {
  const { label, clone, upload } = await start();
  const bin = label.sandbox.scratch();
  writeFileSync(join(bin, 'gh'), `#!/bin/sh\n[ "$1 $2" = "auth token" ] && echo ${clone.env.GH_TOKEN}\n`, {
    mode: 0o755,
  });
  expectPass(await upload([], { env: { GH_TOKEN: '', PATH: `${bin}:${process.env.PATH}` } }));
});

testWith('script')('a terminal gets progress bars', async () => {
  const { label, clone, folder } = await start(['a'], { 'a.wav': Buffer.alloc(20_000_000) });
  label.sandbox.faults.add({ origin: 'uploads', bytesPerSecond: 20_000_000 });
  const command = [
    process.execPath,
    join(distFolder, 'cli/index.js'),
    'upload',
    folder,
    '--manifest',
    'album',
  ]
    .map((word) => `'${word}'`)
    .join(' ');
  const { stdout } = expectPass(
    await runProcess('script', ['-qec', command, '/dev/null'], { cwd: clone.path, env: clone.env }),
  );
  expect(stdout).toMatch(/█+░+ \d+% Sending a-/);
});

test('validate reports every problem offline, from any folder of the vault', async () => {
  const { clone, edit } = await start();
  const cwd = join(clone.path, 'manifests');
  expect(expectPass(await clone.cli(['validate'], { cwd })).stdout).toBe(
    '1 valid manifest with 2 assets, 2 of them pending.\n',
  );
  edit(/title: (a|b)\n/g, 'title: Take #1\n');
  expectFail(await clone.cli(['validate']), /album.yml:6: .*\n {4}title: "Take #1"\n.*album.yml:9: /);
  expect(JSON.parse((await clone.cli(['validate', '--json'])).stdout)).toMatchObject({
    ok: false,
    problems: [{ line: 6 }, { line: 9 }],
  });
  expectFail(
    await clone.cli(['validate'], { cwd: join(clone.path, '..') }),
    /no manifests\/catalog.yml here/,
    2,
  );
  expect(existsSync(join(clone.path, '../manifests'))).toBe(false);
});

test.each(['push', 'reset'])(
  'a run killed after git %s is finished by one re-run, with uncommitted edits kept',
  async (step) => {
    const { label, clone, upload, read, edit } = await start();
    edit('title: b\n', 'title: Mine\n');
    expect((await upload([], { env: killingGit(label.sandbox.scratch(), 1, step) })).status).toBeNull();
    expectPass(await upload());
    expect(read()).toBe(label.text().replace('title: b\n', 'title: Mine\n'));
    expect(await clone.git('status', '--porcelain', '--branch')).toBe(
      `## main...origin/main\n M ${albumPath}`,
    );
  },
);

test('a commit is signed where git is set up to sign, and leaves no ref behind', async () => {
  const { label, clone, upload } = await start();
  const program = join(label.sandbox.scratch(), 'gpg');
  writeFileSync(
    program,
    '#!/bin/sh\ncat >/dev/null\nprintf "\\n[GNUPG:] SIG_CREATED \\n" >&2\necho a-signature\n',
    { mode: 0o755 },
  );
  for (const setting of [
    ['commit.gpgSign', 'true'],
    ['gpg.program', program],
  ]) {
    await clone.git('config', ...setting);
  }
  expectPass(await upload());
  expect(label.repository.git.run(['cat-file', 'commit', 'main'])).toMatch(
    /^gpgsig a-signature[^]*Signed-off-by: Label Manager/m,
  );
  expect(await clone.git('for-each-ref', 'refs/label-vault')).toBe('');
});

test('an uncommitted restriction in the catalogue stops the upload', async () => {
  const { label, clone, upload, read } = await start();
  const path = 'manifests/catalog.yml';
  const restricted = read(path);
  label.edit((text) => text.replace('defaults:', 'defaults:\n  visibility: public'), path);
  await clone.git('pull');
  writeFiles(clone.path, { [path]: restricted });
  expectFail(await upload(), /edits to manifests\/catalog.yml restrict this release/, 2);
});
