import { z } from "zod";
import { updateEvent } from "../events.ts";
import { updateGuests } from "../guests/selections.ts";
import { defineRoute } from "../route.ts";
import { updateSection } from "../sections.ts";
import { preview } from "./message.ts";

const editReview = z.object({
  /** How many guests would get a change notice. */
  recipients: z.number(),
  /** How many of those the host would have to send by hand. */
  byHand: z.number(),
  /** At zero, this notice and later ones go to the by-hand list. */
  automaticNoticesLeft: z.number(),
  /** The new date would remove an answer deadline that has passed. */
  liftsDeadline: z.boolean(),
  /** Null when nobody would be told. */
  preview: preview.nullable(),
});
export type EditReview = z.output<typeof editReview>;

export const reviewEdit = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/edit/review",
  summary: "Show the notice that a change to an event would send, and to how many; saves nothing",
  roles: updateEvent.roles,
  input: updateEvent.input,
  example: { venue: "قصر الثريا" },
  output: editReview,
});

export const reviewSectionEdit = defineRoute({
  method: "POST",
  path: "/api/sections/:sectionId/edit/review",
  summary: "Show the notice that a change to a section would send, and to how many; saves nothing",
  roles: updateSection.roles,
  input: updateSection.input,
  example: { venue: "قصر الثريا" },
  output: editReview,
});

export const reviewMove = defineRoute({
  method: "POST",
  path: "/api/events/:eventId/guests/move/review",
  summary: "Show the notice that moving guests to another section would send; saves nothing",
  roles: updateGuests.roles,
  maxJsonBytes: updateGuests.maxJsonBytes,
  input: updateGuests.input.pick({ guestIds: true, sectionId: true }),
  example: { guestIds: [...updateGuests.example.guestIds], sectionId: null },
  output: editReview,
});
