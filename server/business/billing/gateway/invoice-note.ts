import type { Context } from "#server/platform/context";
import { INVOICE_PURPOSES } from "#shared/business/billing";
import type { Invoice } from "#shared/schema/billing";

// An invoice's terms travel with it in MyFatoorah's `UserDefinedField`, so that one made after the
// last backup can be stored again. The merchant account may serve a shop too, so they are signed.

const PREFIX = "invatna";

export type InvoiceNote = Pick<Invoice, "id" | "purpose" | "amount" | "currency"> & {
  /** Who bought what, in the seller's own form and without `_`. */
  terms: string;
};

export function writeNote(ctx: Context, note: InvoiceNote): string {
  const text = [PREFIX, note.id, note.purpose, note.amount, note.currency, note.terms].join("_");
  return `${text}_${ctx.secrets.hash("invoice note", text).slice(0, 32)}`;
}

/** Null unless this installation wrote it. */
export function readNote(ctx: Context, text: string): InvoiceNote | null {
  const [, id = "", named, amount, currency = "", terms = ""] = text.split("_");
  const purpose = INVOICE_PURPOSES.find((known) => known === named);
  if (!purpose) return null;
  const note = { id, purpose, amount: Number(amount), currency, terms };
  return writeNote(ctx, note) === text ? note : null;
}
