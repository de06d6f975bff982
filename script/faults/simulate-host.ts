import * as campaigns from "#shared/routes/campaigns/campaigns";
import { addGuest, renameGuest } from "#shared/routes/guests/guests";
import { newPhone } from "../../tests/support/people.ts";

/** Markup, a placeholder and a replacement pattern, none of which may ever act as one. */
export const NAME_WITH_MARKUP = "<b>نورة</b> {venue} $&";

const BEHAVIOURS = ["looks", "answers", "replies", "answers", "replies", "absent"];

/** Lists some guests and invites them, then pauses, cancels, edits or retries meanwhile. */
export async function simulateHost(run, host, random) {
  const { client, seen } = run;
  const { eventId } = host;
  const listed = [];
  for (const behaviour of random.shuffle(BEHAVIOURS)) {
    listed.push(await listGuest(run, host, behaviour, random));
  }

  // A double click: the two calls have different keys, and go to different processes.
  const send = () => client.attempt(host, campaigns.sendInvitations, { eventId });
  for (const { status, body } of await Promise.all([send(), send()])) {
    if (status === 200) seen.sends.push({ eventId, queued: body.queued });
    else if (status !== 402) throw new Error(`a send answered ${status} ${body.error.code}`);
  }
  const { items } = await client.call(host, campaigns.listCampaigns, { eventId });
  const campaignId = items.find(({ state }) => state === "sending")?.id;
  const control = (route) => client.call(host, route, { campaignId });
  await random.wait(0, 1000);
  await client.call(host, renameGuest, {
    guestId: listed.at(-1).id,
    name: `${NAME_WITH_MARKUP} س`,
  });
  if (!campaignId) return;

  await control(campaigns.pauseCampaign);
  const pause = { campaignId, from: Date.now(), until: Infinity };
  seen.pauses.push(pause);
  await random.wait(500, 1500);
  if (random.chance(0.25)) return control(campaigns.cancelCampaign);
  pause.until = Date.now();
  await control(campaigns.resumeCampaign);
  while ((await client.call(host, campaigns.getSendingStatus, { eventId })).progress.queued > 3) {
    await random.wait(300, 700);
  }
  seen.sends.push({ eventId, ...(await control(campaigns.retryFailed)) });
}

/** Lists and invites guests who do nothing by themselves, and gives them. */
export async function inviteSilentGuests(run, host, count, random) {
  const { eventId } = host;
  const guests = [];
  while (guests.length < count) guests.push(await listGuest(run, host, "silent", random));
  const { queued } = await run.client.call(host, campaigns.sendInvitations, { eventId });
  run.seen.sends.push({ eventId, queued });
  return guests;
}

export async function listGuest(
  { client, seen, whatsapp },
  { eventId, cookie },
  behaviour,
  random,
) {
  const details = {
    eventId,
    name: NAME_WITH_MARKUP,
    phone: newPhone(),
    seats: random.between(1, 4),
  };
  if (behaviour === "absent") whatsapp.absent.add(details.phone);
  const { id, inviteUrl } = await client.call({ cookie }, addGuest, details);
  const guest = { ...details, id, behaviour, token: inviteUrl.split("/").at(-1), rsvp: "pending" };
  guest.seed = random.between(0, 1_000_000_000);
  seen.guests.push(guest);
  return guest;
}

/** Tries another host's event and guest. */
export async function simulateOtherTenant({ client, seen }, host, random) {
  const guest = seen.guests.findLast(({ eventId }) => eventId !== host.eventId);
  const tries = guest && [
    [campaigns.sendInvitations, { eventId: guest.eventId }],
    [campaigns.listCampaigns, { eventId: guest.eventId }],
    [renameGuest, { guestId: guest.id, name: "دخيل" }],
  ];
  for (const [route, args] of tries ?? []) {
    const { status } = await client.attempt(host, route, args);
    seen.crossTenantCalls.push({ path: route.path, status });
  }
  await random.wait(1000, 3000);
}
