import { nameOf, type FileKey } from './files.ts';
import type { Draft, OpenFile, Store, Version } from './store.ts';

const opened = (bytes: Uint8Array): OpenFile => ({
  read: (position, length) => Promise.resolve(bytes.slice(position, position + length)),
  close: () => Promise.resolve(),
});

export class MemoryStore implements Store {
  private readonly files = new Map<string, Uint8Array>();

  load(): Promise<[]> {
    return Promise.resolve([]);
  }

  open(key: FileKey): Promise<OpenFile & { version: Version }> {
    const bytes = this.files.get(nameOf(key));
    return bytes
      ? Promise.resolve({ ...opened(bytes), version: '' })
      : Promise.reject(new Error('It is gone.'));
  }

  create(key: FileKey, size: number): Promise<Draft> {
    const bytes = new Uint8Array(size);
    let written = 0;
    return Promise.resolve({
      ...opened(bytes),
      append: (chunk) => {
        bytes.set(chunk, written);
        written += chunk.length;
        return Promise.resolve();
      },
      keep: () => {
        this.files.set(nameOf(key), bytes);
        return Promise.resolve('');
      },
      discard: () => Promise.resolve(),
    });
  }

  remove(key: FileKey): Promise<void> {
    this.files.delete(nameOf(key));
    return Promise.resolve();
  }
}
