import { z } from "zod";
import { CHANNEL_KINDS, HOSTS } from "../../basics/domain.ts";
import { NUMBER_STATUSES, PAUSE_REASONS, STOP_REASONS } from "../../messaging/numbers.ts";
import { done, id, instant, line, listOf, paging } from "../fields.ts";
import { defineRoute } from "../route.ts";

export const number = z.object({
  id,
  channel: z.enum(CHANNEL_KINDS),
  phone: z.string().nullable(),
  status: z.enum(NUMBER_STATUSES),
  stopReason: z.enum(STOP_REASONS).nullable(),
  downSince: instant.nullable(),
  pauseReason: z.enum(PAUSE_REASONS).nullable(),
  pausedUntil: instant.nullable(),
  canResume: z.boolean(),
  /** Null when the number is not warming up. */
  warmUpEndsAt: instant.nullable(),
  exempt: z.boolean(),
  /** Invitations a day, or null for no limit. */
  perDay: z.number().nullable(),
  sentToday: z.number(),
});
export type NumberView = z.output<typeof number>;

export const linking = z.object({
  numberId: id,
  status: z.enum(NUMBER_STATUSES),
  stopReason: z.enum(STOP_REASONS).nullable(),
  /** A picture, as a data URL. */
  qr: z.string().nullable(),
  /** The phone for which a pairing code was asked. The code follows a moment later. */
  pairingPhone: z.string().nullable(),
  pairingCode: z.string().nullable(),
  /** WhatsApp gave no code. The QR still works, and a code may be asked for again. */
  pairingRefused: z.boolean(),
});
export type Linking = z.output<typeof linking>;

/** With a phone, WhatsApp is asked for a pairing code. Without one it gives a QR. */
export const linkRequest = z.object({ phone: line(40).optional() });

export const listNumbers = defineRoute({
  method: "GET",
  path: "/api/numbers",
  summary: "List the host's linked WhatsApp numbers",
  roles: HOSTS,
  input: z.object(paging),
  example: {},
  output: listOf(number).extend({
    /** The host has linked none, and a number of the platform's sends for them. */
    usesSharedNumber: z.boolean(),
  }),
  live: ["numbers", "messages"],
});

export const addNumber = defineRoute({
  method: "POST",
  path: "/api/numbers",
  summary: "Start linking a WhatsApp number",
  roles: HOSTS,
  cookieOnly: true,
  input: linkRequest,
  example: {},
  output: linking,
});

export const relinkNumber = defineRoute({
  method: "POST",
  path: "/api/numbers/:numberId/link",
  summary: "Link a number again, or change between QR and pairing code",
  roles: HOSTS,
  cookieOnly: true,
  input: linkRequest,
  example: {},
  output: linking,
});

export const getLinking = defineRoute({
  method: "GET",
  path: "/api/numbers/:numberId/link",
  summary: "Follow the linking of a number",
  roles: HOSTS,
  cookieOnly: true,
  output: linking,
  live: ["numbers"],
});

export const resumeNumber = defineRoute({
  method: "POST",
  path: "/api/numbers/:numberId/resume",
  summary: "Let a paused number send again",
  roles: HOSTS,
  cookieOnly: true,
  output: done,
});

export const unlinkNumber = defineRoute({
  method: "DELETE",
  path: "/api/numbers/:numberId",
  summary: "Unlink a number and log it out of WhatsApp",
  roles: HOSTS,
  cookieOnly: true,
  output: done,
});
