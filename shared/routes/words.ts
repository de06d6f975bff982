import { z } from "zod";
import { ENGLISH_LIMITS, maxEnglishLength } from "../wedding/english-forms.ts";
import {
  BRIDE_STYLES,
  CELEBRATIONS,
  HOST_KINDS,
  OPENING_IDS,
  WORD_LIMITS,
} from "../wedding/word-parts.ts";
import { line, timeInput } from "./fields.ts";

const step = z.object({
  label: line(WORD_LIMITS.step).min(1),
  time: timeInput.or(z.literal("")).default(""),
});

export const invitationWords = z
  .object({
    celebration: z.enum(CELEBRATIONS),
    basmala: z.boolean(),
    opening: z.enum(OPENING_IDS).nullable(),
    hostKind: z.enum(HOST_KINDS),
    firstFamily: line(WORD_LIMITS.family).describe("The groom's side, or a parent"),
    secondFamily: line(WORD_LIMITS.family).describe("The bride's side, or the other parent"),
    groom: line(WORD_LIMITS.name),
    bride: line(WORD_LIMITS.name),
    brideStyle: z.enum(BRIDE_STYLES),
    child: line(WORD_LIMITS.name).describe("The graduate or the newborn"),
    childIs: z.enum(["son", "daughter"]),
    programme: z.array(step).max(WORD_LIMITS.steps),
    closing: line(WORD_LIMITS.closing),
  })
  .partial()
  .describe("Replaced as a whole. A part left out is empty, or in a section is the event's.");

const englishForm = z
  .object({ ar: line(ENGLISH_LIMITS.arabic).min(1), en: line(ENGLISH_LIMITS.arabic).min(1) })
  .refine(({ ar, en }) => en.length <= maxEnglishLength(ar), {
    path: ["en"],
    error: "النص الإنجليزي أطول مما تتسع له الدعوة",
  });

export const englishForms = z
  .array(englishForm)
  .max(ENGLISH_LIMITS.count)
  .describe("English for any name, occasion, venue, rule or line, found by its exact Arabic");
