import { z } from "zod";
import { cleanLine, latinDigits, stripInvisible } from "../basics/arabic.ts";

export const id = z.guid();
export const done = z.object({ ok: z.literal(true) });
export const DONE = { ok: true } as const;

/** For outputs: a handler gives a Date and the caller gets ISO 8601 text in UTC. */
export const instant = z
  .date()
  .transform((date) => date.toISOString())
  .pipe(z.string().meta({ format: "date-time" }));

/** Every date that a route takes lies in these years. Any other is a slip of the finger. */
const PLAUSIBLE_YEAR = /^20\d\d-/;
const CHECK_THE_YEAR = "راجع السنة، فالمقبول من 2000 إلى 2099";

/** A day such as `2031-03-09`, in Latin or Arabic digits. */
export const dateInput = z
  .string()
  .overwrite(latinDigits)
  .pipe(
    z.iso.date("اختر التاريخ، أو اكتبه بصيغة سنة-شهر-يوم").regex(PLAUSIBLE_YEAR, CHECK_THE_YEAR),
  );

/** A time on the wall such as `20:30`, in Latin or Arabic digits. */
export const timeInput = z
  .string()
  .overwrite(latinDigits)
  .regex(/^([01]\d|2[0-3]):[0-5]\d$/, "اكتب الوقت بصيغة 20:30");

/** For inputs: the caller gives ISO 8601 text with a zone and the handler gets a Date. */
export const instantInput = z.iso
  .datetime({ offset: true })
  .regex(PLAUSIBLE_YEAR, CHECK_THE_YEAR)
  .transform((text) => new Date(text));

/** One line of a person's text, tidied. It may be empty unless `.min(1)` follows. */
export function line(max: number): z.ZodString {
  return z.string().overwrite(cleanLine).max(max);
}

/** A person's text with its line breaks kept. */
export function paragraph(max: number): z.ZodString {
  return z.string().overwrite(stripInvisible).trim().max(max);
}

/** A whole number, given as a number or as text in Latin or Arabic digits. */
export function whole(min: number, max: number): z.ZodType<number, number | string> {
  return z.preprocess(
    (value: number | string) =>
      typeof value === "string" && value.trim() ? Number(latinDigits(cleanLine(value))) : value,
    z.int().min(min).max(max),
  );
}

/** A yes or no that can travel in a query string. */
export const flag = z.union([z.boolean(), z.stringbool()]);

/** Spread into the input of a list. */
export const paging = {
  limit: whole(1, 500).default(50),
  offset: whole(0, 10_000_000).default(0),
};

export interface Paging {
  limit: number;
  offset: number;
}

export interface List<Item> {
  items: Item[];
  total: number;
}

export function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; total: z.ZodNumber }> {
  return z.object({ items: z.array(item), total: z.number() });
}

/** A list short enough to need no paging. */
export function wholeList<Item>(items: Item[]): List<Item> {
  return { items, total: items.length };
}
