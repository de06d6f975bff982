import { randomInt } from "node:crypto";
import type { Context } from "#server/platform/context";
import { latinDigits, stripInvisible } from "#shared/basics/arabic";

/** Leaves out 0 and O, 1, I and L, which people mistake for each other. */
const ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";
const LENGTH = 8;

export function newAccessCode(): string {
  return Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
}

/** Ignores case, spaces and dashes, and reads Arabic digits. */
export function normalizeCode(typed: string): string {
  return latinDigits(stripInvisible(typed)).replace(/[\s-]/g, "").toUpperCase();
}

export function hashAccessCode(ctx: Context, typed: string): string {
  return ctx.secrets.hash("access-code", normalizeCode(typed));
}
