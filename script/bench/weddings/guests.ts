import { between } from "#server/platform/waiting";
import type { Account } from "../../../tests/support/whatsapp/account.ts";
import type { Call } from "../load.ts";
import type { Crowd } from "./crowd.ts";
import { GUEST_PAUSE_MS, SHARE_ACCEPTING, SHARE_OF_GUESTS } from "./traffic.ts";

export interface Delivery {
  id: string;
  from: string;
  to: string;
}

export interface Answer {
  token: string;
  rsvp: "accepted" | "declined";
}

const REPLIES = { accepted: "سنحضر، شخصين إن شاء الله", declined: "أعتذر عن الحضور" };

/** What a guest does once their invitation has arrived. It gives their answer, if they gave one. */
export async function actAsGuest(
  crowd: Crowd,
  account: Account,
  invitation: Delivery,
  token: string,
): Promise<Answer | undefined> {
  const { read, openPage, answerOnPage, replyInChat } = SHARE_OF_GUESTS;
  const pause = (): Promise<boolean> =>
    crowd.pause(between(GUEST_PAUSE_MS.least, GUEST_PAUSE_MS.most));
  const chance = Math.random();
  const rsvp = Math.random() < SHARE_ACCEPTING ? "accepted" : "declined";
  if (chance >= read || !(await pause())) return;
  account.receipt(invitation, "read");

  if (chance >= openPage) {
    if (chance >= openPage + replyInChat || !(await pause())) return;
    await account.hearFrom(invitation.to, REPLIES[rsvp]);
    return { token, rsvp };
  }
  const page: Call = { method: "GET", path: `/i/${token}` };
  await crowd.request("page", page);
  await crowd.request("card", { method: "GET", path: `/i/${token}/card` });
  if (chance >= answerOnPage || !(await pause())) return;
  await crowd.request("answer", {
    method: "POST",
    path: page.path,
    headers: { "content-type": "application/x-www-form-urlencoded" },
    body: rsvp === "accepted" ? "attending=yes&seats=2" : "attending=no",
  });
  // The form leads back to the page.
  await crowd.request("page", page);
  return { token, rsvp };
}
