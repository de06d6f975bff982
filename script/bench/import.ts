import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { parsePhoneNumberFromString } from "libphonenumber-js/max";
import { finishImport, startImport } from "../../shared/routes/guest-imports.ts";
import type { Program } from "./launch.ts";
import { atMost, median, type Result, rounded } from "./results.ts";
import { sideBySide, timed } from "./rounds.ts";
import { NAMES, planWedding } from "./seed.ts";
import { type Stage, select, signIn, startProduct } from "./stage.ts";

type Row = [name: string, phone: string];

function listOf(size: number): Row[] {
  return Array.from({ length: size }, (_, at) => [NAMES[at % NAMES.length], `056${1e6 + at * 7}`]);
}

/** A CSV file over HTTP, from its upload through the preview to the guests being on the list. */
export async function benchImport(stage: Stage): Promise<Result[]> {
  await using product = await startProduct(stage);
  await select(
    stage,
    `create table bare_guests (id bigserial primary key, event_id uuid, name text, phone text,
      unique (event_id, phone))`,
  );
  const times = await sideBySide({ warmUp: 1, rounds: 5 }, [
    async () => timed(await prepareImport(stage, product, 10_000)),
    async () => timed(await prepareImport(stage, product, 1000)),
    () => timeBaseline(stage, listOf(10_000)),
  ]);
  const [large, small, bare] = times.map((all) => Math.round(median(all)));
  const growths = await sideBySide({ warmUp: 0, rounds: 3 }, [
    () => memoryGrowth(stage, 10_000),
    () => memoryGrowth(stage, 1000),
  ]);
  const [more, less] = growths.map((all) => rounded(median(all)));
  const name = "Import of 10,000";
  return [
    atMost(5, `${name} (× baseline time)`, large / bare, `${large} ms against ${bare} ms`),
    atMost(12, `${name} (× time of 1,000)`, large / small, `${large} ms against ${small} ms`),
    atMost(12, `${name} (× memory of 1,000)`, more / less, `${more} MB against ${less} MB`),
  ];
}

async function prepareImport(
  stage: Stage,
  product: Program,
  size: number,
): Promise<() => Promise<void>> {
  const { code, eventId } = await planWedding(stage.ctx);
  const api = await signIn(product, code);
  const bytes = Buffer.from([["الاسم", "الجوال"], ...listOf(size)].join("\n"));
  return async () => {
    const { id } = await api.call(startImport, { eventId }, { bytes });
    const { added } = await api.call(finishImport, { importId: id });
    if (added !== size) throw new Error(`${added} of ${size} guests were imported.`);
  };
}

function timeBaseline(stage: Stage, list: Row[]): Promise<number> {
  const parse = (text: string): string | null => {
    const phone = parsePhoneNumberFromString(text, "SA");
    return phone?.isValid() ? phone.number : null;
  };
  return timed(() =>
    select(
      stage,
      "insert into bare_guests (event_id, name, phone) select $1, * from unnest($2::text[], $3::text[])",
      [randomUUID(), list.map(([name]) => name), list.map(([, phone]) => parse(phone))],
    ),
  );
}

/** How far resident memory rises in a new process, once a tiny list has started its reader. */
async function memoryGrowth(stage: Stage, size: number): Promise<number> {
  await using product = await startProduct(stage);
  await (await prepareImport(stage, product, 10))();
  const run = await prepareImport(stage, product, size);
  const before = (await product.usage("collected")).residentMb;
  const running = run().then(() => "done");
  let peak = before;
  for (let done = false; !done; ) {
    done = (await Promise.race([running, sleep(10)])) === "done";
    peak = Math.max(peak, (await product.usage("now")).residentMb);
  }
  return peak - before;
}
