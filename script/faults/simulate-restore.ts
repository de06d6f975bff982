import { join } from "node:path";
import { writeBackup } from "#server/operations/backup/write-backup";
import { readConfig } from "#server/platform/config";
import { resumeCampaign } from "#shared/routes/campaigns/campaigns";
import { resendRestored, reviewRestored } from "#shared/routes/campaigns/restored";
import { ApiClient } from "../../tests/support/api-client.ts";
import { invatna } from "../../tests/support/cli.ts";
import { createDatabase, query } from "../../tests/support/databases.ts";
import { startWitnesses } from "./start-witnesses.ts";

const UNANSWERED = `
  select outbox.id, wire_id, host_id, guest_id from outbox join guests on invitation_id = outbox.id
  where reason like 'restored%' and rsvp = 'pending' and host_id = any($1)`;
const WAITING = `
  select from outbox where kind = 'invitation' and status in ('queued', 'sending') and not by_hand`;

/**
 * Backs up in the middle of these hosts' campaigns. Once `faults` settles it restores a copy,
 * where each host resends. The copy has stand-ins of its own, so that the original can finish.
 */
export async function simulateRestore(run, hosts, faults, random) {
  const { installation, seen } = run;
  const path = join(installation.settings.DATA_DIR, "evening.backup");
  const hostIds = hosts.map(({ id }) => id);
  // A crash of PostgreSQL fails a backup.
  while (!(await backUpMidCampaign(installation.settings, path, hostIds).catch(() => false))) {
    if (!run.isRunning()) throw new Error("no backup was taken while an invitation waited");
    await random.wait(200, 600);
  }
  await faults;

  await using stack = new AsyncDisposableStack();
  // It never saw the start of the numbers' encrypted sessions, so it cannot read their messages.
  const { whatsapp, addresses, arrived } = await startWitnesses(stack, { decrypts: false });
  whatsapp.absent = run.whatsapp.absent;
  const cluster = { url: installation.settings.DATABASE_URL, template: "restored" };
  const settings = {
    DATABASE_URL: await createDatabase(cluster, { empty: true }),
    DATA_DIR: join(installation.settings.DATA_DIR, "restored"),
    ...addresses,
  };
  const { code, stderr } = await invatna(["restore", path], settings);
  if (code !== 0) throw new Error(`the restore failed: ${stderr}`);
  const sql = (text, values) => query(settings.DATABASE_URL, text, values);
  const waited = await sql(UNANSWERED, [hostIds]);
  const [{ last }] = await sql("select max(position) as last from outbox");

  const copy = stack.adopt(await installation.start(settings, run.entry), (own) => own.kill());
  const told = await Promise.all(hosts.map((host) => resendAll(copy.url, host, sql)));
  while (copy.alive() && (await sql(WAITING)).length > 0) await random.wait(250, 250);
  const repeats = await sql(
    `select wire_id, guest_id, status,
       exists (select from ledger where cause = 'invitation:' || outbox.id) as charged
     from outbox where kind = 'invitation' and position > $1`,
    [last],
  );
  seen.restores.push({
    waited,
    told,
    repeats,
    arrivedIds: arrived().map(({ id }) => id),
  });
}

/** True when an invitation waited from before the backup until after it. */
async function backUpMidCampaign(settings, path, hostIds) {
  const waiting = async () => {
    const text =
      "select id from outbox where kind = 'invitation' and status = 'queued' and host_id = any($1)";
    return new Set((await query(settings.DATABASE_URL, text, [hostIds])).map(({ id }) => id));
  };
  const before = await waiting();
  if (before.size === 0) return false;
  await writeBackup(readConfig(settings), path);
  return !before.isDisjointFrom(await waiting());
}

/** The host resumes what the backup caught paused, and double-clicks the button. */
async function resendAll(url, { id: hostId, eventId, cookie }, sql) {
  const api = new ApiClient(url, { cookie });
  const paused = "select id from campaigns where status = 'paused' and event_id = $1";
  for (const { id } of await sql(paused, [eventId]))
    await api.call(resumeCampaign, { campaignId: id });
  const { mayHaveLeft } = await api.call(reviewRestored, { eventId });
  await Promise.all([1, 2].map(() => api.call(resendRestored, { eventId })));
  return { hostId, mayHaveLeft };
}
