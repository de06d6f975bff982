import { globSync, readFileSync } from "node:fs";
import { getTableName, is } from "drizzle-orm";
import { PgTable } from "drizzle-orm/pg-core";
import { expect, test } from "vitest";

/**
 * The folder of `server/` that writes each table. Other folders call its operations.
 * Restoring a backup, which fills every table of an empty database, is outside this rule.
 */
const WRITERS: Record<string, string> = {
  "platform/": "idempotency_keys job_runs rate_limits settings sign_ins",
  "ledger/quota/": "ledger",
  "ledger/audit/": "audit_log",
  "messaging/channels/baileys/": "keyrings sent_copies whatsapp_keys",
  "messaging/channels/cloud/": "cloud_contacts cloud_messages",
  "messaging/channels/simulator/":
    "simulator_deliveries simulator_devices simulator_faults simulator_media",
  "messaging/manager/": "phone_histories workers",
  "messaging/outbox/": "daily_spending event_costs opt_outs outbox shared_messages",
  "messaging/numbers/": "connect_links numbers",
  "accounts/":
    "accounts authenticators bans one_time_codes privacy_policies sign_in_failures sign_up_codes",
  "wedding/events/": "events sections",
  "wedding/guests/": "guest_imports guests inherited_links shared_contacts",
  "wedding/cohosts/": "cohosts",
  "wedding/chairs/": "reserve_plans",
  "wedding/tables/": "seating_tables",
  "wedding/cards/": "card_conversion_pieces card_conversions card_files cards",
  "wedding/campaigns/": "campaigns follow_up_plans free_tests section_wordings wordings",
  "wedding/replies/": "chats heard_messages inbox_replies keyword_answers",
  "wedding/open-link/": "link_requests open_links",
  "wedding/door/": "scanners scans",
  "wedding/cleanup/": "cleanup_notices",
  "business/halls/": "hall_logos hall_offers halls",
  "business/storefront/": "packages purchases",
  "business/billing/": "invoices orders shop_deliveries shop_refusals subscription_cancellations",
  "integrations/": "api_keys webhook_deliveries webhooks",
};

/** Columns that a lower layer writes, because it cannot import the table's writer. */
const EXCEPTIONS: Record<string, string> = {
  // The balance: message_quota and messages_sent.
  accounts: "ledger/quota/",
  // The worker that holds a number, the state of its connection, and its pause.
  numbers: "messaging/manager/",
  // The guest's current invitation and a copy of its status and way: invitation_id, delivery and via.
  guests: "messaging/outbox/",
};

const root = import.meta.dirname;

/** Each table's name in SQL, by its name in the code. */
const tables = new Map<string, string>();
for (const file of globSync(`${root}/../shared/schema/**/*.ts`)) {
  for (const [name, value] of Object.entries(await import(file))) {
    if (is(value, PgTable)) tables.set(name, getTableName(value));
  }
}

const WRITES = [
  /(?:\.insert|\.update|\.delete|\b(?:insertMany|insertForCalls))\(\s*(\w+)\s*[,)]/g,
  /\b(?:insert into|merge into|update|delete from|truncate(?: table)?)\s+(?:\$\{|")?(\w+)/gi,
];

function tablesWrittenBy(source: string): string[] {
  const code = source.replace(/^\s*(\/\/|\/?\*).*$/gm, "");
  return WRITES.flatMap((pattern) => [...code.matchAll(pattern)])
    .map(([, name = ""]) => tables.get(name) ?? name)
    .filter((name) => [...tables.values()].includes(name));
}

const declared = Object.entries(WRITERS).flatMap(([folder, names]) =>
  names.split(" ").map((table) => ({ table, folder })),
);

test("every table has exactly one declared writer", () => {
  expect(declared.map(({ table }) => table).sort()).toEqual([...tables.values()].sort());
});

test("no folder writes another folder's table", () => {
  const files = globSync("**/*.ts", { cwd: root, exclude: ["**/*.test.ts"] });
  const strays = files.flatMap((file) =>
    tablesWrittenBy(readFileSync(`${root}/${file}`, "utf8"))
      .filter((table) => {
        const allowed = [declared.find((each) => each.table === table)?.folder, EXCEPTIONS[table]];
        return !allowed.some((folder) => folder && file.startsWith(folder));
      })
      .map((table) => `${file} writes ${table}`),
  );
  expect(files).toContain("main.ts");
  expect(strays).toEqual([]);
});

test.each([
  "db\n  .update(apiKeys)\n  .set(change)",
  "db.execute(insertMany(apiKeys, rows))",
  "insertForCalls(apiKeys, calls, values)",
  `sql\`delete from \${apiKeys}\``,
  'pool.query("UPDATE api_keys SET name = $1")',
])("a write is recognised in %j", (source) => {
  expect(tablesWrittenBy(source)).toEqual(["api_keys"]);
});
