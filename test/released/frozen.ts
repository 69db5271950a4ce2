// The frozen releases, for tests. docs/formats.md says what each folder holds.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Label } from '@label-vault/testing/label';
import { loadVault, readJson } from './vault-folder.ts';

const root = import.meta.dirname;

class FrozenRelease {
  constructor(name) {
    this.name = name;
    this.folder = join(root, name);
  }

  json(path) {
    return readJson(this.folder, path);
  }

  /** The frozen vault in a new sandbox, which closes when the test ends. freeze/build-vault.ts says what is in it. */
  async openVault() {
    const { sandbox } = await Label.start();
    return new Label(sandbox, loadVault(sandbox, join(this.folder, 'vault')));
  }

  /** A copy of the frozen export, which a test may write to. */
  copyExport(label) {
    const copy = label.sandbox.scratch();
    cpSync(join(this.folder, 'export'), copy, { recursive: true });
    return copy;
  }
}

export const frozenReleases = readdirSync(root)
  .filter((name) => existsSync(join(root, name, 'vault')))
  .map((name) => new FrozenRelease(name));
