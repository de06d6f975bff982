import { randomUUID } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Context } from "#server/platform/context";
import { prepared } from "#server/platform/database";
import { sharedRead } from "#server/platform/shared-read";
import { sharedTransaction } from "#server/platform/shared-transaction";
import { retry } from "#server/platform/waiting";
import { keyrings, whatsappKeys } from "#shared/schema/baileys";

/** Text by name. Null is a key that does not exist, or that is to be deleted. */
export type Entries = Map<string, string | null>;

const CACHE_CHARACTERS = 128 * 1024;
const CLOSING_BACKOFF = { retries: 3, minTimeout: 500, factor: 1 };

const readKeys = prepared((db) =>
  db
    .select({ name: whatsappKeys.name, sealed: whatsappKeys.sealed })
    .from(whatsappKeys)
    .where(
      and(
        eq(whatsappKeys.numberId, sql.placeholder("numberId")),
        sql`${whatsappKeys.name} = any(${sql.placeholder("names")})`,
      ),
    )
    .prepare("read_whatsapp_keys"),
);

// One statement, so a batch is stored whole or not at all, and only by the keyring's holder.
const writeKeys = prepared((db) => {
  const numberId = sql.placeholder("numberId");
  const batch = db.$with("batch", {}).as(sql`
    select number_id, name, sealed from keyrings,
      unnest(${sql.placeholder("names")}::text[], ${sql.placeholder("sealed")}::text[]) as given (name, sealed)
    where number_id = ${numberId} and connection_id = ${sql.placeholder("connectionId")}`);
  const deleted = db.$with("deleted", {}).as(sql`
    delete from whatsapp_keys where number_id = ${numberId}
      and name = any(array(select name from batch where sealed is null))`);
  return db
    .with(batch, deleted)
    .insert(whatsappKeys)
    .select(sql`select * from batch where sealed is not null`)
    .onConflictDoUpdate({
      target: [whatsappKeys.numberId, whatsappKeys.name],
      set: { sealed: sql`excluded.sealed` },
    })
    .prepare("write_whatsapp_keys");
});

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
    const hashes = new Map(names.map((name) => [this.#hash(name), name]));
    const rows = await sharedRead(this.#ctx, (db) =>
      readKeys(db).execute({ numberId: this.#numberId, names: [...hashes.keys()] }),
    );
    const stored = new Map(rows.map((row) => [row.name, row.sealed]));
    for (const [hash, name] of hashes) {
      if (this.#readFromMemory(name, into)) continue;
      const sealed = stored.get(hash);
      const text = sealed === undefined ? null : secrets.open(this.#purpose(name), sealed);
      this.#cache.set(name, { text });
      into.set(name, text);
    }
  }

  async #save(): Promise<void> {
    const batch = [...this.#unsaved];
    if (batch.length === 0) return;
    const { secrets } = this.#ctx;
    const names = batch.map(([name]) => this.#hash(name));
    const sealed = batch.map(([name, text]) =>
      text === null ? null : secrets.seal(this.#purpose(name), text),
    );
    const values = { numberId: this.#numberId, connectionId: this.#connectionId, names, sealed };
    await sharedTransaction(this.#ctx, `keyring:${this.#numberId}`, (tx) =>
      writeKeys(tx.db).execute(values),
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
