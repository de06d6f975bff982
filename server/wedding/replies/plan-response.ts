import type { Location } from "#server/messaging/manager/channel";
import type { InboxReason, Request } from "#shared/replies/conversation";
import type { Answer } from "#shared/replies/read-answer";
import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";
import type { KeywordAnswer } from "#shared/schema/replies";
import { phaseOf } from "#shared/wedding/event-rules";
import { mapCoordinates } from "./map-coordinates.ts";
import { hostNotes, WORDING, whenAnswer, whereAnswer } from "./wording.ts";

export interface PlanInput {
  event: Event;
  guest: Pick<Guest, "seats" | "rsvp" | "acceptedSeats" | "language">;
  keywords: KeywordAnswer[];
  now: Date;
  /** The guest is answering a message of ours, so even an unchanged answer is acknowledged. */
  direct: boolean;
  /** They have been told once already that their count is too high. */
  toldLimit: boolean;
}

export interface Plan {
  record?: Answer;
  /** The parts of the one message that goes back. */
  paragraphs: string[];
  askSeats?: "first" | "again";
  inbox?: InboxReason;
  pin?: Location;
  sendPass?: boolean;
}

export function confirmation(guest: Pick<Guest, "language">, seats: number): string {
  const words = WORDING[guest.language];
  return seats === 0 ? words.declined : words.accepted(seats);
}

function planAnswer({ event, guest, now, direct, toldLimit }: PlanInput, answer: Answer): Plan {
  const words = WORDING[guest.language];
  const seats = answer.attending ? (answer.seats ?? (guest.acceptedSeats || guest.seats)) : 0;
  const forHost: Plan = { paragraphs: [words.companionsPassedOn(seats)], inbox: "companions" };
  if (guest.rsvp !== "pending" && seats === guest.acceptedSeats) {
    if (answer.withCompanions) return forHost;
    return { paragraphs: direct ? [confirmation(guest, seats)] : [] };
  }
  if (event.rsvpDeadline && event.rsvpDeadline <= now) {
    return { paragraphs: [words.closed], inbox: "after_deadline" };
  }
  if (seats > guest.seats) {
    return toldLimit || guest.seats === 1
      ? {
          record: { attending: true, seats: guest.seats },
          paragraphs: [words.heldAt(guest.seats)],
          inbox: "too_many_seats",
        }
      : {
          record: { attending: true },
          paragraphs: [words.tooMany(guest.seats)],
          askSeats: "again",
        };
  }
  // Until they say how many, all their seats are held: a guest who never does is still coming.
  if (answer.attending && answer.seats === undefined && guest.seats > 1) {
    const inbox = answer.withCompanions && "companions";
    return { record: answer, paragraphs: [words.askSeats(guest.seats)], askSeats: "first", inbox };
  }
  if (answer.withCompanions) return { ...forHost, record: answer };
  return { record: answer, paragraphs: [confirmation(guest, seats)] };
}

/** A head count that follows an acceptance is not another one. */
function confirmsAcceptance(guest: PlanInput["guest"], answer: Answer, plan: Plan): boolean {
  if (guest.rsvp !== "accepted") return plan.record?.attending === true;
  return answer.attending && answer.seats === undefined && plan.paragraphs.length > 0;
}

/** What to record and what to say. It has no side effects, so the test box can show it too. */
export function planResponse(input: PlanInput, request: Request): Plan {
  const { event, guest, now } = input;
  const words = WORDING[guest.language];
  const phase = phaseOf(event, now);
  if (phase === "finished") return { paragraphs: [] };
  if (phase === "cancelled") return { paragraphs: [words.cancelled] };

  const plan: Plan = request.answer ? planAnswer(input, request.answer) : { paragraphs: [] };
  if (request.answer && confirmsAcceptance(guest, request.answer, plan)) {
    plan.paragraphs.push(...hostNotes(event, guest.language));
  }
  if (request.words !== undefined && !request.answer) plan.inbox = "unclear";
  const own = input.keywords.filter(
    ({ id, eventId }) => eventId === event.id && request.keywordIds.includes(id),
  );
  plan.paragraphs.push(...own.map(({ answer }) => answer));

  // The host's own answer replaces ours: "وين المواقف؟" is not asking for the hall.
  if (own.length === 0 && request.topics.includes("where")) {
    plan.paragraphs.push(whereAnswer(event, guest.language));
    plan.pin = mapCoordinates(event.mapUrl);
  }
  if (own.length === 0 && request.topics.includes("when"))
    plan.paragraphs.push(whenAnswer(event, guest.language));
  if (request.topics.includes("pass")) {
    const attending = plan.record?.attending ?? guest.rsvp === "accepted";
    if (!event.qrEntry) plan.paragraphs.push(words.noPassNeeded);
    else if (!attending) plan.paragraphs.push(words.acceptForPass);
    else plan.sendPass = true;
  }
  return plan;
}
