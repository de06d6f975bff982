import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { parsePhoneNumberFromString } from "libphonenumber-js/max";
import { finishImport, startImport } from "#shared/routes/guests/imports";
import { type Environment, select, signIn, startProduct } from "./environment.ts";
import type { Program } from "./launch.ts";
import { atMost, median, type Result, rounded } from "./results.ts";
import { sideBySide, timed } from "./rounds.ts";
import { listGuests, NAMES, seedHostWithEvent } from "./seed.ts";

type Row = [name: string, phone: string];

function listOf(size: number): Row[] {
  return Array.from({ length: size }, (_, at) => [NAMES[at % NAMES.length], `056${1e6 + at * 7}`]);
}

/** A CSV file over HTTP, from its upload through the preview to the guests being on the list. */
export async function benchImport(env: Environment): Promise<Result[]> {
  await using product = await startProduct(env);
  await select(
    env,
    `create table bare_guests (id bigserial primary key, event_id uuid, name text, phone text,
      unique (event_id, phone))`,
  );
  const times = await sideBySide({ warmUp: 1, rounds: 5 }, [
    async () => timed(await prepareImport(env, product, 10_000)),
    async () => timed(await prepareImport(env, product, 1000)),
    () => timeBaseline(env, listOf(10_000)),
    () => timeInsertAlone(env, 10_000),
  ]);
  const [large, small, bare, insert] = times.map((all) => Math.round(median(all)));
  const growths = await sideBySide({ warmUp: 0, rounds: 3 }, [
    () => memoryGrowth(env, 50_000),
    () => memoryGrowth(env, 5000),
  ]);
  const [more, less] = growths.map((all) => rounded(median(all)));
  const name = "Import of 10,000";
  return [
    atMost(
      3,
      `${name} (× baseline time)`,
      large / bare,
      `${large} ms against ${bare} ms; PostgreSQL alone takes ${insert} ms to store them`,
    ),
    atMost(12, `${name} (× time of 1,000)`, large / small, `${large} ms against ${small} ms`),
    atMost(
      12,
      "Import of 50,000 (× memory of 5,000)",
      more / less,
      `${more} MB against ${less} MB`,
    ),
  ];
}

async function prepareImport(
  env: Environment,
  product: Program,
  size: number,
): Promise<() => Promise<void>> {
  const { code, eventId } = await seedHostWithEvent(env.ctx);
  const api = await signIn(product, code);
  const bytes = Buffer.from([["الاسم", "الجوال"], ...listOf(size)].join("\n"));
  return async () => {
    const { id } = await api.call(startImport, { eventId }, { bytes });
    const { added } = await api.call(finishImport, { importId: id });
    if (added !== size) throw new Error(`${added} of ${size} guests were imported.`);
  };
}

function timeBaseline(env: Environment, list: Row[]): Promise<number> {
  const parse = (text: string): string | null => {
    const phone = parsePhoneNumberFromString(text, "SA");
    return phone?.isValid() ? phone.number : null;
  };
  return timed(() =>
    select(
      env,
      "insert into bare_guests (event_id, name, phone) select $1, * from unnest($2::text[], $3::text[])",
      [randomUUID(), list.map(([name]) => name), list.map(([, phone]) => parse(phone))],
    ),
  );
}

/** The least that an import could take: one statement that makes up the guests inside PostgreSQL. */
async function timeInsertAlone(env: Environment, size: number): Promise<number> {
  const wedding = await seedHostWithEvent(env.ctx);
  return timed(() => listGuests(env.ctx, [wedding], { each: size, invited: false }));
}

/** How far resident memory rises in a new process, once a tiny list has started its reader. */
async function memoryGrowth(env: Environment, size: number): Promise<number> {
  await using product = await startProduct(env);
  await (await prepareImport(env, product, 10))();
  const run = await prepareImport(env, product, size);
  const before = (await product.usage("collected")).residentMb;
  const running = run().then(() => "done");
  let peak = before;
  for (let done = false; !done; ) {
    done = (await Promise.race([running, sleep(10)])) === "done";
    peak = Math.max(peak, (await product.usage("now")).residentMb);
  }
  return peak - before;
}
