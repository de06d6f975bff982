import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { login } from "#shared/routes/accounts/auth";
import { query } from "../../tests/support/databases.ts";
import { FAULTS, injectFaults } from "./inject-faults.ts";
import { RetryingClient } from "./retrying-client.ts";
import { seededRandom } from "./seeded-random.ts";
import { postWebhooksTo, simulateChannelChanges } from "./simulate-channel-changes.ts";
import { simulateEdits } from "./simulate-edits.ts";
import { simulateGuest } from "./simulate-guest.ts";
import { simulateHost, simulateOtherTenant } from "./simulate-host.ts";
import { simulateHall, simulateShop } from "./simulate-purchases.ts";
import { simulateRestore } from "./simulate-restore.ts";
import { simulateSuspension } from "./simulate-suspension.ts";

const START_MS = 120_000;
/** The job queue takes up to a minute to notice a job whose worker was killed. */
const DRAIN_MS = 180_000;

const STORIES = { edits: simulateEdits, suspension: simulateSuspension };

/** The lists in which the players note what they did and were told. */
const RECORDS = [
  "guests",
  "sends",
  "pauses",
  "edits",
  "optOuts",
  "suspensions",
  "restores",
  "killsMidChange",
  "scans",
  "buyers",
  "topUps",
  "crossTenantCalls",
  "faults",
  "secrets",
  "errors",
];

/** A pass may rightly wait a quarter of an hour for its guest's head count. */
const UNFINISHED = `
  select from outbox where status in ('queued', 'sending')
    and not (kind = 'pass' and not_before > now() + interval '5 minutes')
  union all select from shop_deliveries where outcome is null
  union all select from chats where due_at is not null
  union all select from numbers
    where status <> 'connected' and stop_reason is distinct from 'banned'`;

/**
 * Simulates hosts, guests, doors and buyers for `seconds`, then waits for the service to finish its
 * work. Returns the responses that they saw, which the checks compare with the database.
 */
export async function simulateTraffic(setup, { seed, seconds }) {
  const { accounts, processes, whatsapp } = setup;
  const seen = Object.fromEntries(RECORDS.map((name) => [name, []]));
  const ended = new AbortController();
  using _ending = { [Symbol.dispose]: () => ended.abort() };
  const client = new RetryingClient(processes, ended.signal);

  if (!(await eventually(START_MS, async () => processes.allRunning && (await isIdle(setup))))) {
    throw new Error(`The service did not start:\n${processes.log.slice(-20).join("\n")}`);
  }
  const people = [
    accounts.hall,
    ...accounts.hosts,
    ...accounts.hosts.flatMap(({ doors }) => doors),
  ];
  for (const person of people) await signIn(client, person);

  const endsAt = Date.now() + seconds * 1000;
  // However slow the machine, the run sees one whole round of faults.
  const isRunning = () =>
    !ended.signal.aborted && (Date.now() < endsAt || seen.faults.length < FAULTS.length);
  const faultGapMs = Math.min(5000, (seconds * 1000) / 10);
  const channelChanges = new EventEmitter();
  const run = { ...setup, client, seen, isRunning, faultGapMs, channelChanges };
  postWebhooksTo(client, setup.cloud);
  const active = new Set();
  const start = (task) => {
    active.add(task);
    task.catch((error) => seen.errors.push(error.message)).finally(() => active.delete(task));
  };
  const repeat = async (name, step) => {
    const random = seededRandom(seed, name);
    while (isRunning()) await step(random);
  };

  whatsapp.on("delivery", ({ to }) => {
    const guest = seen.guests.find(({ phone, invited }) => phone === to && !invited);
    if (!guest) return;
    guest.invited = true;
    if (guest.behaviour === "silent") return;
    const host = accounts.hosts.find(({ eventId }) => eventId === guest.eventId);
    start(simulateGuest(run, guest, host, seededRandom(guest.seed, "guest")));
  });
  for (const host of accounts.hosts.filter(({ story }) => story in STORIES)) {
    start(repeat(host.story, (random) => STORIES[host.story](run, host, random)));
  }
  start(repeat("channels", (random) => simulateChannelChanges(run, random)));
  const ordinaryHosts = accounts.hosts.filter(({ story }) => !story);
  for (const [index, host] of ordinaryHosts.entries()) {
    start(repeat(`host ${index}`, (random) => simulateHost(run, host, random)));
    start(repeat(`other tenant ${index}`, (random) => simulateOtherTenant(run, host, random)));
  }
  start(repeat("shop", (random) => simulateShop(run, random)));
  start(repeat("hall", (random) => simulateHall(run, random)));
  const faults = repeat("faults", (random) => injectFaults(run, random));
  start(faults);
  start(simulateRestore(run, ordinaryHosts, faults, seededRandom(seed, "restore")));

  await sleep(seconds * 1000);
  if (!(await eventually(DRAIN_MS, async () => active.size === 0 && (await isIdle(setup))))) {
    seen.errors.push(`work was still unfinished ${DRAIN_MS / 1000} s after the run`);
  }
  return { ...seen, repeats: client.repeats };
}

async function signIn(client, person) {
  const { code, password } = person;
  const { headers } = await client.attempt(null, login, { code, password });
  [person.cookie] = headers.getSetCookie()[0].split(";");
}

/** Checks twice, since a reply in transit is briefly in neither WhatsApp nor the database. */
async function isIdle({ installation, whatsapp, accounts }) {
  const isQuiet = async () =>
    accounts.hosts
      .map(({ phone }) => whatsapp.account(phone))
      .every(({ backlog, refusal }) => backlog === 0 || refusal) &&
    (await query(installation.settings.DATABASE_URL, UNFINISHED)).length === 0;
  return (await isQuiet()) && (await sleep(1000).then(isQuiet));
}

async function eventually(milliseconds, holds) {
  const deadline = Date.now() + milliseconds;
  while (Date.now() < deadline) {
    if (await holds()) return true;
    await sleep(250);
  }
  return false;
}
