import { type Environment, select } from "../environment.ts";
import type { Answer, Delivery } from "./guests.ts";

/** What the stand-in and the crowd saw in one trial. */
export interface Seen {
  since: Date;
  eventIds: string[];
  deliveries: Delivery[];
  uploads: number;
  answers: Answer[];
  admitted: number;
}

/** Each way in which the database differs from what was seen, in words. */
export async function findLosses(env: Environment, seen: Seen): Promise<string[]> {
  const { since, eventIds, deliveries, uploads, answers, admitted } = seen;
  const messages = await select(
    env,
    `select wire_id, status, kind, attachment, guest_id from outbox
    where event_id = any($1) and (left_at >= $2 or created_at >= $2)`,
    [eventIds, since],
  );
  const guests = await select(env, "select id, token, rsvp from guests where token = any($1)", [
    answers.map(({ token }) => token),
  ]);
  const scans = await select(
    env,
    "select from scans where event_id = any($1) and result = 'admitted'",
    [eventIds],
  );

  const arrived = new Set(deliveries.map(({ id }) => id));
  const stored = new Set(messages.map(({ wire_id }) => wire_id));
  const given = new Map(answers.map(({ token, rsvp }) => [token, rsvp]));
  const pictures = messages.filter(({ wire_id, attachment }) => attachment && arrived.has(wire_id));
  const withPass = new Set(
    pictures.filter(({ attachment }) => attachment === "pass").map(({ guest_id }) => guest_id),
  );
  const counts = {
    "messages arrived twice": deliveries.length - arrived.size,
    "messages arrived that the outbox lacks": arrived.difference(stored).size,
    "messages never arrived": stored.difference(arrived).size,
    "receipts were not stored": messages.filter(
      ({ wire_id, status }) => arrived.has(wire_id) && !["delivered", "read"].includes(status),
    ).length,
    "invitations had no card": messages.filter(
      ({ kind, attachment }) => kind === "invitation" && !attachment,
    ).length,
    "pictures were not uploaded": pictures.length - uploads,
    "answers were not stored": guests.filter(({ token, rsvp }) => rsvp !== given.get(token)).length,
    "guests accepted and got no pass": guests.filter(
      ({ id, rsvp }) => rsvp === "accepted" && !withPass.has(id),
    ).length,
    "admissions were not stored": admitted - scans.length,
  };
  return Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []));
}
