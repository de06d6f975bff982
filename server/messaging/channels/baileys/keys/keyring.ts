import { randomUUID } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { batched, batchedSelect } from "#server/platform/batched/batched";
import type { Context } from "#server/platform/context";
import { sharedRead } from "#server/platform/shared-read";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { retry } from "#server/platform/waiting";
import { keyrings, whatsappKeys } from "#shared/schema/baileys";

/** Text by name. Null is a key that does not exist, or that is to be deleted. */
export type Entries = Map<string, string | null>;

const CACHE_CHARACTERS = 128 * 1024;
const CLOSING_BACKOFF = { retries: 3, minTimeout: 500, factor: 1 };

const KEY = { numberId: whatsappKeys.numberId, name: whatsappKeys.name };

const readKey = batchedSelect("read_whatsapp_keys", KEY, (db, { numberId, name }) =>
  db
    .select({ sealed: whatsappKeys.sealed })
    .from(whatsappKeys)
    .where(and(eq(whatsappKeys.numberId, numberId), eq(whatsappKeys.name, name))),
);

/** Stores a key, or deletes it when `sealed` is null, but only for the keyring's holder. */
const writeKey = batched(
  "write_whatsapp_keys",
  { ...KEY, sealed: whatsappKeys.sealed, connectionId: keyrings.connectionId },
  (_db, { table, args }) => ({
    text: sql`
      with given as (
        select ${args.numberId} as number_id, ${args.name} as name, ${args.sealed} as sealed
        from ${table}
        where ${args.connectionId} = (select connection_id from keyrings where number_id = ${args.numberId})
      ), deleted as (
        delete from whatsapp_keys stored using given
        where given.sealed is null and stored.number_id = given.number_id and stored.name = given.name
      )
      insert into whatsapp_keys (number_id, name, sealed) select * from given where sealed is not null
      on conflict (number_id, name) do update set sealed = excluded.sealed`,
  }),
);

export async function deleteKeyring(ctx: Context, numberId: string): Promise<void> {
  await ctx.db.delete(keyrings).where(eq(keyrings.numberId, numberId));
}

/** Takes a number's keys over. From now on, whatever an earlier connection writes is dropped. */
export async function takeKeyring(ctx: Context, numberId: string): Promise<Keyring> {
  const connectionId = randomUUID();
  await ctx.db
    .insert(keyrings)
    .values({ numberId, connectionId })
    .onConflictDoUpdate({ target: keyrings.numberId, set: { connectionId } });
  return new Keyring(ctx, numberId, connectionId);
}

/**
 * One connection's view of a number's encrypted keys. Writes reach the database in order. One that
 * fails stays readable here and goes with the next, since a ratchet must never step back.
 */
export class Keyring {
  /** Called when the database fails a read or a write, before its caller hears of it. */
  onFailure = (): void => {};
  readonly #ctx: Context;
  readonly #numberId: string;
  readonly #connectionId: string;
  readonly #unsaved: Entries = new Map();
  readonly #cache = new LRUCache<string, { text: string | null }>({
    maxSize: CACHE_CHARACTERS,
    sizeCalculation: ({ text }) => (text?.length ?? 0) + 200,
  });
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(ctx: Context, numberId: string, connectionId: string) {
    this.#ctx = ctx;
    this.#numberId = numberId;
    this.#connectionId = connectionId;
  }

  async read(names: string[]): Promise<Entries> {
    const entries: Entries = new Map();
    const missing = names.filter((name) => !this.#readFromMemory(name, entries));
    if (missing.length > 0) await this.#inOrder(() => this.#load(missing, entries));
    return entries;
  }

  async write(entries: Entries): Promise<void> {
    if (this.#closed) return;
    for (const [name, text] of entries) this.#unsaved.set(name, text);
    await this.#inOrder(() => this.#save());
  }

  /** Stores what is outstanding, through a short outage if need be, and ignores later writes. */
  async close(): Promise<void> {
    this.#closed = true;
    await retry(() => this.#inOrder(() => this.#save()), CLOSING_BACKOFF);
  }

  // Reads queue behind writes, or a slow one could put a stale key in the cache.
  #inOrder(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => this.onFailure());
    return done;
  }

  #readFromMemory(name: string, into: Entries): boolean {
    const text = this.#unsaved.has(name) ? this.#unsaved.get(name) : this.#cache.get(name)?.text;
    if (text !== undefined) into.set(name, text);
    return text !== undefined;
  }

  async #load(names: string[], into: Entries): Promise<void> {
    const { secrets } = this.#ctx;
    const numberId = this.#numberId;
    const rows = await sharedRead(this.#ctx, (db) =>
      Promise.all(names.map((name) => readKey(db, { numberId, name: this.#hash(name) }))),
    );
    for (const [at, name] of names.entries()) {
      if (this.#readFromMemory(name, into)) continue;
      const sealed = rows[at]?.[0]?.sealed;
      const text = sealed === undefined ? null : secrets.open(this.#purpose(name), sealed);
      this.#cache.set(name, { text });
      into.set(name, text);
    }
  }

  async #save(): Promise<void> {
    const batch = [...this.#unsaved];
    if (batch.length === 0) return;
    const { secrets } = this.#ctx;
    const keys = batch.map(([name, text]) => ({
      numberId: this.#numberId,
      connectionId: this.#connectionId,
      name: this.#hash(name),
      sealed: text === null ? null : secrets.seal(this.#purpose(name), text),
    }));
    // They run as one statement, so they are stored all or none.
    await sharedTransaction(this.#ctx, `keyring:${this.#numberId}`, (tx) =>
      Promise.all(keys.map((key) => writeKey(tx.db, key))),
    );
    for (const [name, text] of batch) {
      this.#cache.set(name, { text });
      if (this.#unsaved.get(name) === text) this.#unsaved.delete(name);
    }
  }

  #hash(name: string): string {
    return this.#ctx.secrets.hash(`whatsapp-key:${this.#numberId}`, name);
  }

  #purpose(name: string): string {
    return `whatsapp-key:${this.#numberId}:${name}`;
  }
}
