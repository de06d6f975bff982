import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import type { Context } from "#server/platform/context";
import { enqueue } from "#server/platform/jobs";
import { readSetting } from "#server/platform/settings";
import { invoices } from "#shared/schema/billing";
import { isSigned, refuseUnsigned } from "../signatures.ts";
import { checkInvoice } from "./check-payment.ts";
import { gatewaySetting } from "./gateway-settings.ts";

/** What version 2 signs, in order, for each of its event codes. */
const SIGNED_PATHS: Record<string, string[]> = {
  1: [
    "Invoice.Id",
    "Invoice.Status",
    "Transaction.Status",
    "Transaction.PaymentId",
    "Invoice.ExternalIdentifier",
  ],
  2: ["Refund.Id", "Refund.Status", "Amount.ValueInBaseCurrency", "ReferencedInvoice.Id"],
  5: ["Recurring.Id", "Recurring.Status", "Recurring.InitialInvoiceId"],
};

const data = z.record(z.string(), z.unknown());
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

/** The text that the signature covers, and the invoice that the event is about. */
function readEvent(body: string): { signed: string; gatewayId: string } | null {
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
      ? Object.keys(Data)
          .filter((key) => parsed.EventType !== "2" || key !== "GatewayReference")
          .sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
      : SIGNED_PATHS[parsed.Event.Code];
  if (!Array.isArray(paths)) return null;
  return {
    signed: paths.map((path) => `${path}=${valueAt(Data, path)}`).join(","),
    gatewayId: valueAt(Data, "Invoice.Id") || valueAt(Data, "InvoiceId"),
  };
}

/** The amount is not signed, so an event only makes us ask MyFatoorah about the invoice. */
export async function receiveEvent(
  ctx: Context,
  body: Buffer,
  signature: string,
  address: string,
): Promise<void> {
  const { webhookSecret } = await readSetting(ctx, gatewaySetting);
  const read = readEvent(body.toString());
  if (!read || !isSigned(read.signed, webhookSecret, signature))
    return refuseUnsigned(ctx, address);
  const { gatewayId } = read;
  if (
    await ctx.db.$count(
      invoices,
      and(eq(invoices.gatewayId, gatewayId), ne(invoices.status, "paid")),
    )
  ) {
    await enqueue(ctx, checkInvoice, { gatewayId });
  }
}
