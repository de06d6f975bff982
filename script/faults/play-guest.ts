import * as invites from "../../shared/routes/invites.ts";
import { playDoor } from "./play-door.ts";

/** What a guest does once their invitation has reached their phone from the host's number. */
export async function playGuest(evening, guest, host, dice) {
  await dice.wait(0, 1500);
  await look(evening, guest);
  if (guest.habit === "replies") await reply(evening, guest, host, dice);
  if (guest.habit !== "answers") return;

  if (dice.chance(0.3)) await answer(evening, guest, { attending: false });
  const { pass } = await answer(evening, guest, {
    attending: true,
    seats: dice.between(1, guest.seats),
  });
  evening.told.secrets.push(pass);
  await playDoor(evening, guest, host.doors, pass, dice);
}

/** As a link preview does, and with a query that looks like an answer. */
async function look({ caller }, guest) {
  const { token } = guest;
  const page = await caller.call(null, invites.getInvitePage, { token, attending: "yes" });
  await caller.call(null, invites.getInviteCalendar, { token });
  guest.page = { showsName: page.includes("نورة"), hasMarkup: page.includes("<b>نورة") };
}

/** A double tap. */
async function answer({ caller }, guest, fields) {
  const tap = () => caller.call(null, invites.answerInvite, { token: guest.token, ...fields });
  const [answered] = await Promise.all([tap(), tap()]);
  Object.assign(guest, { rsvp: answered.rsvp, acceptedSeats: answered.seats });
  return answered;
}

/** WhatsApp may deliver it twice. */
async function reply({ whatsapp }, guest, host, dice) {
  const [text, rsvp] = dice.chance(0.7) ? ["سأحضر", "accepted"] : ["أعتذر", "declined"];
  const account = whatsapp.account(host.phone);
  const id = await account.hearFrom(guest.phone, text);
  guest.reply = { rsvp };
  if (dice.chance(0.5)) return;
  await dice.wait(0, 3000);
  await account.hearFrom(guest.phone, text, { id });
}
