import { SHOP_SECRET } from "../../../tests/support/shop.ts";
import { arrivalsOf } from "./messages.ts";

/** Every access code and password, those that buyers were sent too. */
function credentialsOf({ cast: { admin, hall, hosts }, deliveries }) {
  const people = [admin, hall, ...hosts, ...hosts.flatMap(({ doors }) => doors)];
  const sent = deliveries.flatMap(({ text }) => /\*([2-9A-Z]{8})\*/.exec(text)?.[1] ?? []);
  return [...people.map(({ code }) => code), admin.password, hall.password, SHOP_SECRET, ...sent];
}

export const privacyChecks = [
  {
    rule: "3",
    claim: "another host's ids answered 404",
    async judge({ told: { trespasses } }) {
      const answered = trespasses.filter(({ status }) => status !== 404);
      return [trespasses.length, answered.map(({ path, status }) => `${path} answered ${status}`)];
    },
  },
  {
    rule: "3",
    claim: "each message left from its own host's number, or the platform's",
    async judge(evidence, sql) {
      const { hosts, systemPhone } = evidence.cast;
      const arrivals = await arrivalsOf(evidence, sql);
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
    async judge(evidence) {
      const { told, cast, log } = evidence;
      const hidden = [
        ...credentialsOf(evidence),
        ...told.secrets,
        ...told.guests.flatMap(({ token, name }) => [token, name]),
        ...[...told.guests, ...told.buyers, ...cast.hosts].map(({ phone }) => phone.slice(1)),
        ...cast.hosts.map(({ cookie }) => cookie.slice(-40)),
      ];
      const whole = log.join("\n");
      const leaks = [...new Set(hidden)].filter((text) => whole.includes(text));
      return [log.length, leaks.map((text) => log.find((line) => line.includes(text)))];
    },
  },
  {
    rule: "6",
    claim: "no table holds a readable code or password, and no sent message its sealed text",
    async judge(evidence, sql) {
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
