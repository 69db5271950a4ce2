import { parse, stringify } from 'yaml';
import { Label, masters, sha256 } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';

export const bytesOf = (id, take = 1) => masters([id], take)[`${id}.wav`];
export const hashOf = (id, take = 1) => sha256(bytesOf(id, take));

/** A label with stored albums, the operations on a clone of it, and the mistakes that it can make. */
export async function start(albums = { album: ['a', 'b'] }, settings = {}, fields = {}) {
  const label = (await Label.start({}, settings)).stock(albums, fields);
  const operations = await operationsOn(label);
  const pull = async () => {
    await operations.git('fetch', '--quiet');
    await operations.git('reset', '--quiet', '--hard', 'origin/main');
  };
  /** An edit in the browser to a manifest's entries, by id. */
  const editEntries = async (change, path = undefined) => {
    label.edit((text) => {
      const data = parse(text);
      change(Object.fromEntries(data.assets.map((asset) => [asset.id, asset])), data);
      return stringify(data, { aliasDuplicateObjects: false });
    }, path);
    await pull();
  };
  return {
    label,
    ...operations,
    pull,
    editEntries,
    removeBlock: (id) => editEntries((entries) => delete entries[id].stored),
    /** Leaves one commit, which has the present files. */
    async squashHistory() {
      const { git } = label.repository;
      const identity = ['-c', 'user.name=A', '-c', 'user.email=a@label.example'];
      git.run([
        'update-ref',
        'refs/heads/main',
        git.run([...identity, 'commit-tree', '-m', 'Start', 'main^{tree}']),
      ]);
      await pull();
    },
    deleteLedger: () => label.repository.git.run(['update-ref', '-d', 'refs/heads/audit-log']),
    drop: (name, bytes, tag = 'album-v1') =>
      label.releases.drop(
        label.releases.all.find((one) => one.tag === tag) ?? label.releases.create(tag),
        name,
        bytes,
      ),
    rot: (id) => label.releases.flipByte(label.fileOf(id)),
    issue: () => label.repository.issues.find(({ pull: isPull }) => !isPull),
  };
}

export const failing = ({ files }) =>
  files
    .filter(({ outcome }) => !['ok', 'present'].includes(outcome))
    .map(({ asset, outcome }) => `${asset} ${outcome}`);
