import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Context } from "#server/platform/context";
import { enqueue } from "#server/platform/jobs";
import { readSetting } from "#server/platform/settings";
import { invoices } from "#shared/schema/billing";
import { badSignature, isSigned, limitUnsigned } from "../signatures.ts";
import { checkInvoice } from "./check-payment.ts";
import { gatewaySetting } from "./gateway-settings.ts";
import { readNote } from "./invoice-note.ts";

/** What version 2 signs of a payment event, in order. Version 1 signs every key. */
const SIGNED_PATHS = [
  "Invoice.Id",
  "Invoice.Status",
  "Transaction.Status",
  "Transaction.PaymentId",
  "Invoice.ExternalIdentifier",
];

/** Both versions give this number to a change in a payment. */
const PAYMENT_EVENT = "1";

const data = z.record(z.string(), z.unknown()).catch({});
const event = z.union([
  z.object({ Event: z.object({ Code: z.string() }), Data: data }),
  z.object({ EventType: z.string(), Data: data }),
]);

function valueAt(root: unknown, path: string): string {
  const value = path
    .split(".")
    .reduce((inner, key) => (inner as Record<string, unknown> | null)?.[key], root);
  return value === null || typeof value === "object" ? "" : String(value ?? "");
}

interface GatewayEvent {
  kind: string;
  /** The text that a payment's signature covers. */
  signed: string;
  gatewayId: string;
  note: string;
}

function readEvent(body: string): GatewayEvent | null {
  let parsed: z.output<typeof event>;
  try {
    // Numbers stay as they were written, which is how they were signed.
    const asWritten = (_key: string, value: unknown, context?: { source?: string }): unknown =>
      typeof value === "number" ? context?.source : value;
    parsed = event.parse(JSON.parse(body, asWritten));
  } catch {
    return null;
  }
  const { Data } = parsed;
  const paths =
    "EventType" in parsed
      ? Object.keys(Data).sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
      : SIGNED_PATHS;
  return {
    kind: "EventType" in parsed ? parsed.EventType : parsed.Event.Code,
    signed: paths.map((path) => `${path}=${valueAt(Data, path)}`).join(","),
    gatewayId: valueAt(Data, "Invoice.Id") || valueAt(Data, "InvoiceId"),
    note: valueAt(Data, "Invoice.UserDefinedField") || valueAt(Data, "UserDefinedField"),
  };
}

/** The amount is not signed, so an event only makes us ask MyFatoorah about the invoice. */
export async function receiveEvent(
  ctx: Context,
  body: Buffer,
  signature: string,
  address: string,
): Promise<void> {
  const read = readEvent(body.toString());
  // Each kind is signed in its own way. Nothing is done with the others, so they need no check.
  if (read && read.kind !== PAYMENT_EVENT) return;
  const { webhookSecret } = await readSetting(ctx, gatewaySetting);
  if (!read || !isSigned(read.signed, webhookSecret, signature)) {
    await limitUnsigned(ctx, address);
    throw badSignature();
  }
  // A paid invoice is asked about too, since this may be a second payment of it.
  const { gatewayId, note } = read;
  if (readNote(ctx, note) || (await ctx.db.$count(invoices, eq(invoices.gatewayId, gatewayId))))
    await enqueue(ctx, checkInvoice, { gatewayId });
}
