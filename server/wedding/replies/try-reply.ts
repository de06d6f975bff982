import type { Context } from "#server/platform/context";
import { accessEvent } from "#server/wedding/events/access-event";
import { matchKeyword } from "#shared/replies/keywords";
import { intentOf, readReply } from "#shared/replies/read-reply";
import { TRIAL_SEATS, type Trial } from "#shared/routes/replies";
import { namesIn } from "./event-names.ts";
import { listKeywordAnswers } from "./keyword-answers.ts";
import { planResponse } from "./plan-response.ts";

/** Shows what would follow a guest's first reply. Nothing is sent or stored. */
export async function tryReply(
  ctx: Context,
  actorId: string,
  eventId: string,
  text: string,
): Promise<Trial> {
  const { event } = await accessEvent(ctx, actorId, eventId);
  const reading = readReply(text, namesIn([{ event }]));
  const { answer, topics, remainder } = reading;
  if (reading.stop || remainder === "noise")
    return { ...intentOf(reading), pin: false, inbox: false };

  const keywords = await listKeywordAnswers(ctx, actorId, eventId);
  const matched = matchKeyword(keywords, text);
  const language = /\p{Script=Arabic}|^\P{L}*$/u.test(text) ? "ar" : "en";
  const guest = { seats: TRIAL_SEATS, rsvp: "pending", acceptedSeats: 0, language } as const;
  const plan = planResponse(
    { event, guest, keywords, now: ctx.clock.now(), direct: true, toldLimit: false },
    { answer, topics, keywordIds: matched ? [matched.id] : [] },
  );
  return {
    ...intentOf(reading),
    keyword: matched?.keyword,
    answer: plan.paragraphs.join("\n\n") || undefined,
    pin: plan.pin !== undefined,
    inbox: plan.inbox !== undefined || remainder === "hesitation" || plan.paragraphs.length === 0,
  };
}
