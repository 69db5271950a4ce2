// Names under data/. A bag may be on, or be copied to, a disk that ignores case and Unicode form.

export const historyName = 'history.bundle';
export const isMasterName = (name: string): boolean => name.startsWith('files/');
export const isEarlierManifestName = (name: string): boolean => name.startsWith('retired/');

/** Two names that any disk could take for one have the same folded form. */
export const foldName = (name: string): string => name.normalize('NFD').toUpperCase().toLowerCase();

export const staysInside = (path: string): boolean => !path.split(/[\\/]/).includes('..');

/** Gives every file and folder one spelling: the first that the bag had. */
export class Spellings {
  private readonly exact = new Set<string>();
  private readonly byFolded = new Map<string, string>();

  constructor(existing: Iterable<string>) {
    for (const name of existing) {
      const steps = name.split('/');
      steps.forEach((_, index) => this.note(steps.slice(0, index + 1).join('/')));
    }
  }

  of(name: string): string {
    let path = '';
    for (const step of name.split('/')) {
      const next = path === '' ? step : `${path}/${step}`;
      path = this.exact.has(next) ? next : (this.byFolded.get(foldName(next)) ?? next);
      this.note(path);
    }
    return path;
  }

  private note(path: string): void {
    this.exact.add(path);
    if (!this.byFolded.has(foldName(path))) this.byFolded.set(foldName(path), path);
  }
}
