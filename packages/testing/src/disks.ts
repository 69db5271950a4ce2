// Small real disks. Mounting one needs Linux and root, or sudo without a password.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

function asRoot(...words) {
  const [program, ...args] = process.getuid() === 0 ? words : ['sudo', '-n', ...words];
  return execFileSync(program, args, { stdio: 'pipe' }).toString().trim();
}

/** `undo` collects the steps that take it down again. */
const mounters = {
  exfat(folder, path, megabytes, undo) {
    const image = join(folder, 'image');
    writeFileSync(image, '');
    truncateSync(image, megabytes * 2 ** 20);
    asRoot('mkfs.exfat', image);
    const device = asRoot('losetup', '--find', '--show', image);
    undo.push(() => asRoot('losetup', '--detach', device));
    asRoot('mount.exfat-fuse', '-o', `uid=${process.getuid()}`, device, path);
  },
  tmpfs(_, path, megabytes) {
    asRoot('mount', '-t', 'tmpfs', '-o', `size=${megabytes}m`, 'tmpfs', path);
  },
};

function mount(kind, megabytes) {
  const folder = mkdtempSync(join(tmpdir(), 'label-vault-disk-'));
  const path = join(folder, 'disk');
  const undo = [() => rmSync(folder, { recursive: true })];
  const unmount = () => undo.reverse().forEach((step) => step());
  try {
    mkdirSync(path);
    mounters[kind](folder, path, megabytes, undo);
  } catch (error) {
    unmount();
    throw error;
  }
  undo.push(() => asRoot('umount', '--lazy', path));
  return { path, unmount };
}

export function canMount(kind) {
  try {
    mount(kind, 4).unmount();
    return true;
  } catch {
    return false;
  }
}

const mounted = [];
afterEach(() => mounted.splice(0).forEach(({ unmount }) => unmount()));

/** The root of an empty disk, which is unmounted when the test ends. */
export function newDisk(kind, megabytes = 16) {
  mounted.push(mount(kind, megabytes));
  return mounted.at(-1).path;
}
