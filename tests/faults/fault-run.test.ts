import { afterAll, beforeAll, expect, test } from "vitest";
import { CHECKS, runCheck } from "../../script/faults/run-check.ts";
import { runWithFaults } from "../../script/faults/run-with-faults.ts";
import { createDatabase, query } from "../support/databases.ts";

const stack = new AsyncDisposableStack();
let evidence = null;

beforeAll(async () => {
  evidence = await runWithFaults(stack, { seconds: 10, seed: 1448 });
}, 400_000);

afterAll(() => stack.disposeAsync());

/** For each check, by how its claim begins: SQL that breaks the data, or a change to the record. */
const SABOTAGE = {
  "no phone got a second": ({ deliveries }) => deliveries.push(...deliveries),
  "no guest got the invitation by two": ({ seen, deliveries }) => {
    const planned = seen.guests.filter(({ fate }) => fate).map(({ phone }) => phone);
    const moved = deliveries.find(({ to, via }) => via === "sms" && planned.includes(to));
    deliveries.push({ ...moved, via: "official" });
  },
  "no planned invitation was lost": (evidence) => {
    evidence.deliveries = evidence.deliveries.filter(({ via }) => via !== "sms");
  },
  "each planned invitation cost": `update ledger set sent_delta = 2 where cause in
    (select 'invitation:' || id from outbox where moved_because is not null)`,
  "invitations changed channel": "update outbox set moved_because = null",
  "a worker was killed": ({ seen }) => seen.killsMidChange.splice(0),
  "every invitation that a host": "delete from outbox where kind = 'invitation'",
  "no status moved": "update outbox set status = 'sent' where status = 'delivered'",
  "nothing left a campaign": ({ seen }) => {
    for (const pause of seen.pauses) Object.assign(pause, { from: 0, until: Infinity });
  },
  "an edit without notice": "update outbox set created_at = '2000-01-01' where kind = 'change'",
  "an edit with notice": "delete from outbox where kind = 'change'",
  "nothing left for a guest": "update outbox set left_at = now() where kind = 'invitation'",
  "nothing left for a host": ({ seen: { suspensions } }, sql) =>
    sql("update outbox set left_at = $1", [new Date(suspensions[0].from + 1)]),
  "a suspension lost": `delete from outbox where kind = 'pass';
    update guests set delivery = 'sent' where rsvp = 'accepted'`,
  "a restored copy": ({ seen, deliveries }) => seen.restores[0].arrivedIds.push(deliveries[0].id),
  "each invitation that waited": ({ seen }) => {
    for (const repeat of seen.restores[0].repeats) repeat.charged = true;
  },
  "no more had left": ({ seen: { restores }, deliveries }) => {
    deliveries.push({ id: restores[0].waited[0].wire_id });
    for (const host of restores[0].told) host.mayHaveLeft = 0;
  },
  "the outbox agrees": "delete from ledger where kind = 'invitation'",
  "each top-up": ({ seen }) => seen.topUps.pop(),
  "each buyer": "update accounts set message_quota = message_quota + 100",
  "another host's ids": ({ seen }) => Object.assign(seen.crossTenantCalls[0], { status: 403 }),
  "each message left from": "update outbox set host_id = null",
  "each answer on the page": "update guests set accepted_seats = 0",
  "each reply": "update guests set rsvp = 'pending'",
  "each scan": "delete from scans",
  "arrivals add up": "update guests set arrived_seats = arrived_seats + 1",
  "opening a link": "update guests set rsvp = 'accepted'",
  "no log holds": ({ log, seen }) => log.push(`GET /i/${seen.guests[0].token}`),
  "no table holds": ({ accounts }, sql) =>
    sql("update halls set promo_line = $1", [accounts.hall.code]),
  "a name full of markup": ({ seen }) => {
    seen.guests.find(({ page }) => page).page.hasMarkup = true;
  },
  "each invitation arrived": "update outbox set text = text || '.'",
  "each invitation gave the time": async ({ deliveries }, sql) => {
    await sql("update outbox set text = replace(text, '8:45', '9:45')");
    for (const delivery of deliveries) delivery.text = delivery.text.replace("8:45", "9:45");
  },
  "no process died": ({ crashes }) => crashes.push("an error that nobody caught"),
  "no fair request": ({ seen }) => seen.errors.push("a scan answered 404"),
};

test.for(CHECKS)("after a run with faults, $claim", async (check) => {
  const { cases, breaches } = await runCheck(check, evidence);
  expect(breaches).toEqual([]);
  expect(cases).toBeGreaterThan(0);
});

test.for(CHECKS)("broken data fails the check that $claim", async (check) => {
  const [, sabotage] = Object.entries(SABOTAGE).find(([start]) => check.claim.startsWith(start));
  const url = evidence.databaseUrl;
  const databaseUrl = await createDatabase({ url, template: new URL(url).pathname.slice(1) });
  const copy = { ...structuredClone(evidence), databaseUrl };
  const sql = (text, values) => query(databaseUrl, text, values);
  await (typeof sabotage === "string" ? sql(sabotage) : sabotage(copy, sql));
  expect((await runCheck(check, copy)).breaches).not.toEqual([]);
});
