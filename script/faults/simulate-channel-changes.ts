import { HOUR, later } from "#shared/basics/dates";
import { listHandMessages, settleHandMessage } from "#shared/routes/campaigns/by-hand";
import { getSendingStatus, sendInvitations } from "#shared/routes/campaigns/campaigns";
import { listNumbers, resumeNumber } from "#shared/routes/numbers/numbers";
import { ApiClient } from "../../tests/support/api-client.ts";
import { listGuest } from "./simulate-host.ts";

const NOT_ON_WHATSAPP = 131026;
const OVER_MARKETING_LIMIT = 131049;

/** What each channel does with a guest's messages. `late` is an error that follows acceptance. */
const FATES = {
  plain: {},
  absent: { absent: true, official: NOT_ON_WHATSAPP },
  unreachable: { absent: true, official: NOT_ON_WHATSAPP, sms: "rejected" },
  dropped: { late: NOT_ON_WHATSAPP },
  limited: { late: OVER_MARKETING_LIMIT },
  unanswered: { official: "lose" },
};

/** Meta repeats a webhook until one of the web processes takes it. */
export function postWebhooksTo(client, cloud) {
  const attempt = (...request) => client.retry((url) => new ApiClient(url).attempt(...request));
  cloud.subscribe({ clock: { now: () => new Date() }, client: () => ({ attempt }) });
}

/**
 * Two hosts send with `via: "auto"`. After its first invitation one number meets error 463, and the
 * other is banned for good. Then the official number's template is paused under a third send.
 */
export async function simulateChannelChanges(run, random) {
  const { client, accounts, whatsapp, cloud } = run;
  const [restricted, banned] = ["restricted", "banned"].map((role) =>
    accounts.hosts.find(({ story }) => story === role),
  );
  using _lock = afterFirstDelivery(run, restricted, (account) => {
    account.outcome = 463;
  });
  using _ban = afterFirstDelivery(run, banned, (account) => {
    account.refusal = 403;
    account.link?.end(403);
  });
  await Promise.all([
    invite(run, restricted, ["plain", "plain", "dropped", "absent", "unanswered"], random),
    invite(run, banned, ["plain", "plain", "limited", "unreachable", "plain"], random),
  ]);

  // Meta refuses the template before its webhook says why.
  const templates = cloud.templates.filter(({ name }) => name.includes("invitation"));
  for (const template of templates) template.status = "PAUSED";
  await invite(run, restricted, ["plain", "plain"], random);
  for (const name of new Set(templates.map((template) => template.name))) {
    await cloud.review(name, "APPROVED");
  }

  whatsapp.account(restricted.phone).outcome = "delivered";
  const { items } = await client.call(restricted, listNumbers, {});
  await client.call(restricted, resumeNumber, { numberId: items[0].id });
}

function afterFirstDelivery({ whatsapp }, { phone }, harm) {
  function hear({ from, to }) {
    if (from !== phone || to === phone) return;
    whatsapp.off("delivery", hear);
    harm(whatsapp.account(phone));
  }
  whatsapp.on("delivery", hear);
  return { [Symbol.dispose]: () => whatsapp.off("delivery", hear) };
}

/** Lists a guest for each fate, invites them, and stays until nothing of theirs waits. */
async function invite(run, host, fates, random) {
  const { client, seen } = run;
  const { eventId } = host;
  const guests = [];
  for (const fate of fates) guests.push(await listFatedGuest(run, host, fate, random));
  const { queued } = await client.call(host, sendInvitations, {
    eventId,
    guestIds: guests.map(({ id }) => id),
    via: "auto",
    reachBy: later(new Date(), HOUR / 2).toISOString(),
  });
  seen.sends.push({ eventId, queued });

  for (let isSending = true; isSending; ) {
    await random.wait(300, 600);
    const { progress } = await client.call(host, getSendingStatus, { eventId });
    isSending = (await reportLateFailures(run, guests)) || progress.queued > 0;
    if (progress.byHand > 0) await giveUpByHand(run, host, guests);
  }
}

async function listFatedGuest(run, host, fate, random) {
  const { whatsapp, cloud, sms, channelChanges } = run;
  const guest = await listGuest(run, host, "silent", random);
  const { phone } = Object.assign(guest, { fate, droppedIds: [] });
  if (FATES[fate].absent) whatsapp.absent.add(phone);
  cloud.faults.set(phone, FATES[fate].official);
  // The gateway has the message, and its sender has yet to hear so.
  sms.faults.set(phone, FATES[fate].sms ?? (() => channelChanges.emit("change", "reached_sms")));
  return guest;
}

/** Meta says twice that it dropped what it had accepted. True when there was something to say. */
async function reportLateFailures({ cloud, channelChanges }, guests) {
  let reported = false;
  for (const { phone, fate, droppedIds } of guests.filter(({ fate }) => FATES[fate].late)) {
    for (const delivery of cloud.deliveriesTo(phone).filter(({ dropped }) => !dropped)) {
      delivery.dropped = true;
      droppedIds.push(delivery.id);
      const statuses = [
        cloud.statusOf(delivery, "failed", { errors: [{ code: FATES[fate].late }] }),
      ];
      await cloud.post({ statuses });
      channelChanges.emit("change", "late_failure");
      await cloud.post({ statuses });
      reported = true;
    }
  }
  return reported;
}

/** What no channel could carry comes to the host, who cannot reach that guest either. */
async function giveUpByHand({ client }, host, guests) {
  const { items } = await client.call(host, listHandMessages, { eventId: host.eventId });
  for (const { id: messageId, guestId } of items) {
    guests.find(({ id }) => id === guestId).leftToHost = true;
    await client.call(host, settleHandMessage, { messageId, outcome: "not_on_whatsapp" });
  }
}
