import * as invites from "#shared/routes/invitation/page";
import { simulateDoor } from "./simulate-door.ts";

/** What a guest does once their invitation has reached their phone from the host's number. */
export async function simulateGuest(run, guest, host, random) {
  await random.wait(0, 1500);
  await openLink(run, guest);
  if (guest.behaviour === "replies") await reply(run, guest, host, random);
  if (guest.behaviour !== "answers") return;

  if (random.chance(0.3)) await answer(run, guest, { attending: false });
  const { pass } = await answer(run, guest, {
    attending: true,
    seats: random.between(1, guest.seats),
  });
  run.seen.secrets.push(pass);
  await simulateDoor(run, guest, host.doors, pass, random);
}

/** As a link preview does, and with a query that looks like an answer. */
async function openLink({ client }, guest) {
  const { token } = guest;
  const page = await client.call(null, invites.getInvitePage, { token, attending: "yes" });
  await client.call(null, invites.getInviteCalendar, { token });
  guest.page = { showsName: page.includes("نورة"), hasMarkup: page.includes("<b>نورة") };
}

/** A double tap. */
async function answer({ client }, guest, fields) {
  const tap = () => client.call(null, invites.answerInvite, { token: guest.token, ...fields });
  const [answered] = await Promise.all([tap(), tap()]);
  Object.assign(guest, { rsvp: answered.rsvp, acceptedSeats: answered.seats });
  return answered;
}

/** WhatsApp may deliver it twice. */
async function reply({ whatsapp }, guest, host, random) {
  const [text, rsvp] = random.chance(0.7) ? ["سأحضر", "accepted"] : ["أعتذر", "declined"];
  const account = whatsapp.account(host.phone);
  const id = await account.hearFrom(guest.phone, text);
  guest.reply = { rsvp };
  if (random.chance(0.5)) return;
  await random.wait(0, 3000);
  await account.hearFrom(guest.phone, text, { id });
}
