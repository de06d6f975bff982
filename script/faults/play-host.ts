import * as campaigns from "../../shared/routes/campaigns.ts";
import { addGuest, renameGuest } from "../../shared/routes/guests.ts";
import { newPhone } from "../../tests/support/people.ts";

/** Markup, a placeholder and a replacement pattern, none of which may ever act as one. */
export const AWKWARD_NAME = "<b>نورة</b> {venue} $&";

const HABITS = ["looks", "answers", "replies", "answers", "replies", "absent"];

/** Lists some guests and invites them, then pauses, cancels, edits or retries meanwhile. */
export async function playHost(evening, host, dice) {
  const { caller, told } = evening;
  const { eventId } = host;
  const listed = [];
  for (const habit of dice.shuffle(HABITS)) {
    listed.push(await listGuest(evening, host, habit, dice));
  }

  // A double click: the two calls have different keys, and go to different processes.
  const send = () => caller.attempt(host, campaigns.sendInvitations, { eventId });
  for (const { status, body } of await Promise.all([send(), send()])) {
    if (status === 200) told.sends.push({ eventId, queued: body.queued });
    else if (status !== 402) throw new Error(`a send answered ${status} ${body.error.code}`);
  }
  const { items } = await caller.call(host, campaigns.listCampaigns, { eventId });
  const campaignId = items.find(({ state }) => state === "sending")?.id;
  const steer = (route) => caller.call(host, route, { campaignId });
  await dice.wait(0, 1000);
  await caller.call(host, renameGuest, { guestId: listed.at(-1).id, name: `${AWKWARD_NAME} س` });
  if (!campaignId) return;

  await steer(campaigns.pauseCampaign);
  const halt = { campaignId, from: Date.now(), until: Infinity };
  told.halts.push(halt);
  await dice.wait(500, 1500);
  if (dice.chance(0.25)) return steer(campaigns.cancelCampaign);
  halt.until = Date.now();
  await steer(campaigns.resumeCampaign);
  while ((await caller.call(host, campaigns.getSendingStatus, { eventId })).progress.queued > 3) {
    await dice.wait(300, 700);
  }
  told.sends.push({ eventId, ...(await steer(campaigns.retryFailed)) });
}

async function listGuest({ caller, told, whatsapp }, { eventId, cookie }, habit, dice) {
  const details = { eventId, name: AWKWARD_NAME, phone: newPhone(), seats: dice.between(1, 4) };
  if (habit === "absent") whatsapp.absent.add(details.phone);
  const { id, inviteUrl } = await caller.call({ cookie }, addGuest, details);
  const guest = { ...details, id, habit, token: inviteUrl.split("/").at(-1), rsvp: "pending" };
  guest.seed = dice.between(0, 1_000_000_000);
  told.guests.push(guest);
  return guest;
}

/** Tries another host's event and guest. */
export async function playNeighbour({ caller, told }, host, dice) {
  const guest = told.guests.findLast(({ eventId }) => eventId !== host.eventId);
  const tries = guest && [
    [campaigns.sendInvitations, { eventId: guest.eventId }],
    [campaigns.listCampaigns, { eventId: guest.eventId }],
    [renameGuest, { guestId: guest.id, name: "دخيل" }],
  ];
  for (const [route, args] of tries ?? []) {
    const { status } = await caller.attempt(host, route, args);
    told.trespasses.push({ path: route.path, status });
  }
  await dice.wait(1000, 3000);
}
