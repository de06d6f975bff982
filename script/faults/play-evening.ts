import { setTimeout as sleep } from "node:timers/promises";
import { login } from "../../shared/routes/auth.ts";
import { query } from "../../tests/support/databases.ts";
import { Caller } from "./caller.ts";
import { diceFor } from "./dice.ts";
import { playGuest } from "./play-guest.ts";
import { FAULTS, playHavoc } from "./play-havoc.ts";
import { playHost, playNeighbour } from "./play-host.ts";
import { playHall, playShop } from "./play-money.ts";

const START_MS = 120_000;
/** The job queue takes up to a minute to notice a job whose worker was killed. */
const SETTLE_MS = 180_000;

const UNFINISHED = `
  select from outbox where status in ('queued', 'sending')
  union all select from shop_deliveries where outcome is null
  union all select from chats where due_at is not null
  union all select from numbers where status <> 'connected'`;

/**
 * Plays everybody's part for `seconds`, then leaves the service in peace to finish its work.
 * Gives what the players were told, which is what the database is afterwards held to.
 */
export async function playEvening(stage, { seed, seconds }) {
  const { cast, fleet, whatsapp } = stage;
  const lists = "guests sends halts scans buyers topUps trespasses faults secrets mishaps";
  const told = Object.fromEntries(lists.split(" ").map((name) => [name, []]));
  const ended = new AbortController();
  using _ending = { [Symbol.dispose]: () => ended.abort() };
  const caller = new Caller(fleet, ended.signal);

  if (!(await eventually(START_MS, async () => fleet.whole && (await isSettled(stage))))) {
    throw new Error(`The service did not start:\n${fleet.log.slice(-20).join("\n")}`);
  }
  const people = [cast.hall, ...cast.hosts, ...cast.hosts.flatMap(({ doors }) => doors)];
  for (const person of people) await signIn(caller, person);

  const endsAt = Date.now() + seconds * 1000;
  // However slow the machine, the evening sees one whole round of faults.
  const lasts = () =>
    !ended.signal.aborted && (Date.now() < endsAt || told.faults.length < FAULTS.length);
  const calmMs = Math.min(5000, (seconds * 1000) / 10);
  const evening = { ...stage, caller, told, lasts, calmMs };
  const playing = new Set();
  const start = (part) => {
    playing.add(part);
    part.catch((error) => told.mishaps.push(error.message)).finally(() => playing.delete(part));
  };
  const repeat = async (name, play) => {
    const dice = diceFor(seed, name);
    while (lasts()) await play(dice);
  };

  whatsapp.on("delivery", ({ to }) => {
    const guest = told.guests.find(({ phone, invited }) => phone === to && !invited);
    if (!guest) return;
    guest.invited = true;
    const host = cast.hosts.find(({ eventId }) => eventId === guest.eventId);
    start(playGuest(evening, guest, host, diceFor(guest.seed, "guest")));
  });
  for (const [index, host] of cast.hosts.entries()) {
    start(repeat(`host ${index}`, (dice) => playHost(evening, host, dice)));
    start(repeat(`neighbour ${index}`, (dice) => playNeighbour(evening, host, dice)));
  }
  start(repeat("shop", (dice) => playShop(evening, dice)));
  start(repeat("hall", (dice) => playHall(evening, dice)));
  start(repeat("havoc", (dice) => playHavoc(evening, dice)));

  await sleep(seconds * 1000);
  if (!(await eventually(SETTLE_MS, async () => playing.size === 0 && (await isSettled(stage))))) {
    told.mishaps.push(`work was still unfinished ${SETTLE_MS / 1000} s after the evening`);
  }
  return { ...told, repeats: caller.repeats };
}

async function signIn(caller, person) {
  const { code, password } = person;
  const { headers } = await caller.attempt(null, login, { code, password });
  [person.cookie] = headers.getSetCookie()[0].split(";");
}

/** Twice in a row, since a reply that a number has just taken is in neither place for a moment. */
async function isSettled({ installation, whatsapp, cast }) {
  const isQuiet = async () =>
    cast.hosts.every(({ phone }) => whatsapp.account(phone).backlog === 0) &&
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
