import { randomUUID } from "node:crypto";
import { createScanner } from "#server/wedding/door/scanners/create-scanner";
import {
  countOf,
  type Environment,
  select,
  signIn,
  startBaseline,
  startProduct,
} from "./environment.ts";
import { compareLoads, type Load, post, resultsOf } from "./load.ts";
import type { Result } from "./results.ts";

const DOORS = 200;

interface Measure {
  name: string;
  target: number;
  /** Selects the rows that requests add: there must be one for each answered request. */
  written: string;
}

/** Each request is an invited guest's first answer, a yes. With QR entry it also queues a pass. */
export async function benchRsvp(env: Environment): Promise<Result[]> {
  await using product = await startProduct(env);
  async function accept(qrEntry: boolean, measure: Measure): Promise<Result[]> {
    const items = await select(
      env,
      `select token from guests join events on events.id = event_id
      where qr_entry = $1 and rsvp = 'pending' and delivery is not null order by random()`,
      [qrEntry],
    );
    return compareWrites(env, measure, {
      url: product.url,
      items,
      call: ({ token }) => post(`/api/invites/${token}/rsvp`, { attending: true }),
    });
  }
  return [
    ...(await accept(false, {
      name: "RSVP",
      target: 0.8,
      written: "guests where rsvp = 'accepted'",
    })),
    ...(await accept(true, {
      name: "RSVP that queues a pass",
      target: 0.6,
      written: "outbox where kind = 'pass'",
    })),
  ];
}

/** Each request admits another guest, at one of many weddings, with that door's cookie. */
export async function benchCheckIn(env: Environment): Promise<Result[]> {
  await using product = await startProduct(env);
  const events = await select(
    env,
    `select id, host_id from events
    where (select every(rsvp = 'accepted') from guests where event_id = events.id) limit ${DOORS}`,
  );
  const cookies = new Map<string, string>();
  for (const { id, host_id } of events) {
    const { code } = await createScanner(env.ctx, host_id, id, { name: "الباب الرئيسي" });
    cookies.set(id, (await signIn(product, code)).cookie);
  }
  const items = await select(
    env,
    "select pass, event_id from guests where event_id = any($1) order by random()",
    [[...cookies.keys()]],
  );
  const measure = { name: "Check-in", target: 0.6, written: "scans where result = 'admitted'" };
  return await compareWrites(env, measure, {
    url: product.url,
    items,
    call: ({ pass, event_id }) =>
      post("/api/checkins", { pass, scanId: randomUUID() }, { cookie: cookies.get(event_id) }),
  });
}

async function compareWrites(
  env: Environment,
  { name, target, written }: Measure,
  load: Load,
): Promise<Result[]> {
  await using baseline = await startBaseline(env, "express");
  const before = await countOf(env, written);
  const [ours, bare] = await compareLoads(load, {
    url: baseline.url,
    items: await select(env, "select token from guests order by random() limit 200000"),
    call: ({ token }) => post(`/guests/${token}`, { note: name }),
  });
  const writes = (await countOf(env, written)) - before;
  if (writes < ours.answered) throw new Error(`${ours.answered} answers, but ${writes} writes.`);
  return resultsOf(name, target, ours, bare);
}
