import { z } from "zod";
import { HOSTS, LANGUAGES, MAX_SEATS, MESSAGE_STATUSES, RSVPS } from "../domain.ts";
import { id, instant, line, paragraph, whole } from "./fields.ts";
import { defineRoute } from "./route.ts";

export const guest = z.object({
  id,
  name: z.string(),
  title: z.string(),
  phone: z.string(),
  seats: z.number(),
  group: z.string(),
  table: z.string(),
  language: z.enum(LANGUAGES),
  note: z.string(),
  inviteUrl: z.string(),
  rsvp: z.enum(RSVPS),
  acceptedSeats: z.number(),
  delivery: z.enum(MESSAGE_STATUSES).nullable(),
  arrivedSeats: z.number(),
  arrivedAt: instant.nullable(),
});
export type GuestView = z.output<typeof guest>;

export const guestDetails = z.object({
  name: line(120).min(1),
  phone: line(40).min(1),
  title: line(40).optional(),
  seats: whole(1, MAX_SEATS).optional(),
  group: line(60).optional(),
  table: line(20).optional(),
  language: z.enum(LANGUAGES).optional(),
  note: paragraph(300).optional(),
});
export type GuestDetails = z.output<typeof guestDetails>;

export const addGuest = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/guests",
  summary: "Add a guest",
  roles: HOSTS,
  input: guestDetails,
  example: { name: "نورة السالم", phone: "0550000101", seats: 2 },
  output: guest,
});
