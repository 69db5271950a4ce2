// The browser's storage. What a browser refuses to keep lasts until the page is closed.

export type Store = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> & { isBlocked(): boolean };

function storeIn(name: 'localStorage' | 'sessionStorage'): Store {
  const refused = new Map<string, string>();
  function attempt<T>(use: (storage: Storage) => T): { result: T } | undefined {
    try {
      return { result: use(window[name]) };
    } catch {
      return undefined;
    }
  }
  return {
    getItem: (key) => refused.get(key) ?? attempt((storage) => storage.getItem(key))?.result ?? null,
    setItem(key, value) {
      if (attempt((storage) => storage.setItem(key, value))) refused.delete(key);
      else refused.set(key, value);
    },
    removeItem(key) {
      refused.delete(key);
      attempt((storage) => storage.removeItem(key));
    },
    isBlocked: () =>
      !attempt((storage) => {
        storage.setItem('label-vault:probe', '1');
        storage.removeItem('label-vault:probe');
      }),
  };
}

export const deviceStore = storeIn('localStorage');
export const tabStore = storeIn('sessionStorage');

/** Returns undefined if nothing readable is kept under the key. */
export function keptJson(key: string): unknown {
  try {
    return JSON.parse(deviceStore.getItem(key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}
