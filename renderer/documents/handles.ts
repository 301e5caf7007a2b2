/** A file that was picked in a browser. The page never learns its path, so the browser keeps it. */
export interface RecentHandle {
  readonly handle: FileSystemFileHandle;
  readonly usedAt: number;
}

const STORE = 'recent';
const KEY = 'handles';
export const MAX_RECENT = 10;

/** Empty where the browser keeps no data for the page. */
export function recentHandles(): Promise<readonly RecentHandle[]> {
  return withStore((store) => store.get(KEY)).then(
    (handles) => (handles as RecentHandle[] | undefined) ?? [],
    () => [],
  );
}

export async function rememberHandle(handle: FileSystemFileHandle): Promise<void> {
  const known = await recentHandles();
  const same = await Promise.all(known.map((one) => one.handle.isSameEntry(handle)));
  await keep([{ handle, usedAt: Date.now() }, ...known.filter((_, index) => !same[index])]);
}

export function forgetHandles(): Promise<void> {
  return keep([]);
}

/** A list that cannot be kept must not fail the opening or saving of a document. */
async function keep(handles: readonly RecentHandle[]): Promise<void> {
  await withStore((store) => store.put(handles.slice(0, MAX_RECENT), KEY)).catch(() => undefined);
}

async function withStore(use: (store: IDBObjectStore) => IDBRequest): Promise<unknown> {
  const opening = indexedDB.open('lambda-sx', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await outcome(opening);
  try {
    return await outcome(use(database.transaction(STORE, 'readwrite').objectStore(STORE)));
  } finally {
    database.close();
  }
}

function outcome<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
