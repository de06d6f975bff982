import { SHOP_SECRET } from "../../../tests/support/shop.ts";
import { arrivalsOf } from "./messages.ts";

/** Every access code and password, those that buyers were sent too. */
function credentialsOf({ accounts: { admin, hall, hosts }, deliveries }) {
  const people = [admin, hall, ...hosts, ...hosts.flatMap(({ doors }) => doors)];
  const sent = deliveries.flatMap(({ text }) => /\*([2-9A-Z]{8})\*/.exec(text)?.[1] ?? []);
  return [...people.map(({ code }) => code), admin.password, hall.password, SHOP_SECRET, ...sent];
}

export const privacyChecks = [
  {
    rule: "3",
    claim: "another host's ids answered 404",
    async verify({ seen: { crossTenantCalls } }) {
      const answered = crossTenantCalls.filter(({ status }) => status !== 404);
      return [
        crossTenantCalls.length,
        answered.map(({ path, status }) => `${path} answered ${status}`),
      ];
    },
  },
  {
    rule: "3",
    claim: "each message left from its own host's number, or from the platform",
    async verify(evidence, sql) {
      const { hosts, systemPhone } = evidence.accounts;
      const arrivals = (await arrivalsOf(evidence, sql)).filter(({ via }) => via === "linked");
      const strays = arrivals.filter(
        ({ from, host_id }) =>
          from !== (hosts.find(({ id }) => id === host_id)?.phone ?? systemPhone),
      );
      return [arrivals.length, strays.map(({ id }) => id)];
    },
  },
  {
    rule: "6",
    claim: "no log holds a code, key, cookie, token, pass, name or phone",
    async verify(evidence) {
      const { seen, accounts, log } = evidence;
      const hidden = [
        ...credentialsOf(evidence),
        ...seen.secrets,
        ...seen.guests.flatMap(({ token, name }) => [token, name]),
        ...[...seen.guests, ...seen.buyers, ...accounts.hosts].map(({ phone }) => phone.slice(1)),
        ...accounts.hosts.map(({ cookie }) => cookie.slice(-40)),
      ];
      const logText = log.join("\n");
      const leaks = [...new Set(hidden)].filter((text) => logText.includes(text));
      return [log.length, leaks.map((text) => log.find((line) => line.includes(text)))];
    },
  },
  {
    rule: "6",
    claim: "no table holds a readable code or password, and no sent message its sealed text",
    async verify(evidence, sql) {
      const credentials = credentialsOf(evidence);
      const tables = await sql(`
        select format('%I.%I', schemaname, tablename) as name from pg_tables
        where schemaname in ('public', 'pgboss')`);
      const holders = tables.map(
        ({ name }) =>
          `select '${name}' as place from ${name} stored where stored::text like any($1)`,
      );
      const sealed =
        "select 'outbox.sealed' from outbox where sealed is not null and status <> 'queued'";
      const rows = await sql([...holders, sealed].join(" union "), [
        credentials.map((text) => `%${text}%`),
      ]);
      return [credentials.length, rows.map(({ place }) => place)];
    },
  },
];
