import { and, eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { emit } from "#server/platform/signals";
import { type Invoice, invoices } from "#shared/schema/billing";
import { readNote } from "./invoice-note.ts";
import type { PaymentStatus } from "./myfatoorah.ts";
import { invoiceRecovered } from "./signals.ts";

/** Our invoice behind the gateway's. One that a restore has lost is stored again from its note. */
export async function findInvoice(
  ctx: Context,
  gateway: string,
  { InvoiceId: gatewayId, UserDefinedField }: PaymentStatus,
): Promise<Invoice | undefined> {
  const read = (): Promise<Invoice[]> =>
    ctx.db
      .select()
      .from(invoices)
      .where(and(eq(invoices.gateway, gateway), eq(invoices.gatewayId, gatewayId)));
  const [known] = await read();
  const note = readNote(ctx, UserDefinedField ?? "");
  if (known || !note) return known;

  const { terms, ...asked } = note;
  await inTransaction(ctx, async (tx) => {
    const [invoice] = await tx.db
      .insert(invoices)
      .values({ ...asked, gateway, gatewayId, status: "open", createdAt: tx.clock.now() })
      .onConflictDoNothing()
      .returning();
    if (invoice) await emit(tx, invoiceRecovered, { invoice, terms });
  });
  return (await read())[0];
}
