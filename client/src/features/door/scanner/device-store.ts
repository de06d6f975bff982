import type { DeviceStorage } from "@shared/scanner/offline-store.ts";
import { type IDBPDatabase, openDB } from "idb";

const PAGES = "pages";

export function deviceStore(): DeviceStorage {
  let opening: Promise<IDBPDatabase> | undefined;

  async function using<Result>(work: (db: IDBPDatabase) => Promise<Result>): Promise<Result> {
    opening ??= openDB("invatna-door", 1, { upgrade: (db) => db.createObjectStore(PAGES) });
    try {
      return await work(await opening);
    } catch (error) {
      // Safari drops the connection of a page that was in the background.
      opening = undefined;
      throw error;
    }
  }

  return {
    read: () => using((db) => db.getAll(PAGES)),
    write: (changes) =>
      using(async (db) => {
        const { store, done } = db.transaction(PAGES, "readwrite");
        const writes = [...changes].map(([key, page]) =>
          page ? store.put(page, key) : store.delete(key),
        );
        await Promise.all([...writes, done]);
      }),
  };
}
