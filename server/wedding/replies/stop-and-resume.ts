import type { Context } from "#server/platform/context";
import { setGuestOptOut } from "#server/wedding/guests/opted-out";
import { asksToResume } from "#shared/replies/asks-to-resume";
import { readReply } from "#shared/replies/read-reply";
import type { Chat } from "#shared/schema/replies";
import { type Invitation, ownerHasTakenOver } from "./find-invitations.ts";
import { queueAnswer } from "./queue-answer.ts";
import { WORDING } from "./wording.ts";

type OptRequest = "stop" | "resume";

/** Only a guest who has opted out can ask to resume. Anyone else's "start" is an ordinary message. */
export function readOptRequest(text: string, invitations: Invitation[]): OptRequest | undefined {
  if (asksToResume(text))
    return invitations.some(({ optedOut }) => optedOut) ? "resume" : undefined;
  return readReply(text).stop ? "stop" : undefined;
}

/** It concerns the host whose message was quoted, or else every host who has written to this phone. */
export async function applyOptRequest(
  tx: Context,
  request: OptRequest,
  { chat, invitations }: { chat: Chat; invitations: Invitation[] },
  quotedGuestId: string | null | undefined,
): Promise<void> {
  const quoted = invitations.filter(({ guest }) => guest.id === quotedGuestId);
  const concerned = quoted.length > 0 ? quoted : invitations;
  if (request === "stop") {
    for (const invitation of concerned) await setGuestOptOut(tx, invitation, "stop");
    return;
  }
  const stopped = concerned.filter(({ optedOut }) => optedOut);
  const [latest] = stopped;
  if (latest && !ownerHasTakenOver(chat, invitations)) {
    await queueAnswer(tx, chat, latest, WORDING[latest.guest.language].resumed);
  }
  for (const invitation of stopped) await setGuestOptOut(tx, invitation, "resume");
}
