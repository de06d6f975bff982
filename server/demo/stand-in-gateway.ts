import { randomInt } from "node:crypto";
import { z } from "zod";
import { checkPayment } from "#server/business/billing/gateway/check-payment";
import { getPurchase } from "#server/business/storefront/purchases/find-purchases";
import type { Context } from "#server/platform/context";
import { notFound } from "#server/platform/errors";
import { type Binding, handle } from "#server/platform/http/binding";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { demoGateway, payDemoInvoice } from "#shared/routes/demo";
import { DONE } from "#shared/routes/fields";

const invoice = z.object({
  InvoiceId: z.number(),
  InvoiceStatus: z.string(),
  InvoiceDisplayValue: z.string(),
});
type Invoice = z.output<typeof invoice>;

/** An invoice's id serves as the id of its payment too. */
function invoiceSetting(id: string | number): Setting<Invoice | null> {
  return { key: `demo.invoice.${id}`, schema: invoice, initial: null };
}

async function getInvoice(ctx: Context, id: string): Promise<Invoice> {
  const known = await readSetting(ctx, invoiceSetting(id));
  if (!known) throw notFound("لم نجد هذه الفاتورة.");
  return known;
}

async function answer(
  ctx: Context,
  operation: string,
  request: z.output<typeof demoGateway.input>,
): Promise<object> {
  switch (operation) {
    case "InitiatePayment":
      return {
        PaymentMethods: ["مدى", "فيزا / ماستركارد"].map((PaymentMethodAr, index) => ({
          PaymentMethodId: index + 1,
          PaymentMethodAr,
          TotalAmount: request.InvoiceAmount,
        })),
      };
    case "ExecutePayment":
    case "SendPayment": {
      const { InvoiceValue: amount, DisplayCurrencyIso: currency } = request;
      const InvoiceId = randomInt(10 ** 8, 10 ** 9);
      await writeSetting(ctx, invoiceSetting(InvoiceId), {
        InvoiceId,
        InvoiceStatus: "Pending",
        InvoiceDisplayValue: `${amount} ${currency}`,
      });
      const page = `${ctx.config.PUBLIC_URL}/demo/pay?invoice=${InvoiceId}&amount=${amount}&currency=${currency}`;
      return operation === "ExecutePayment"
        ? { InvoiceId, PaymentURL: page }
        : { InvoiceId, InvoiceURL: `${page}&purchase=${request.CustomerReference}` };
    }
    case "GetPaymentStatus":
      return getInvoice(ctx, request.Key ?? "");
    default:
      throw notFound();
  }
}

/** Just enough of MyFatoorah to renew and to buy in the demo, through the real billing code. */
export const standInGateway: Binding[] = [
  handle(demoGateway, async ({ ctx, params, input }) => ({
    IsSuccess: true,
    Data: await answer(ctx, params.operation, input),
  })),
  handle(payDemoInvoice, async ({ ctx, params }) => {
    const isPurchase = z.guid().safeParse(params.invoice).success;
    const gatewayId = isPurchase
      ? String((await getPurchase(ctx, params.invoice)).gatewayId)
      : params.invoice;
    await writeSetting(ctx, invoiceSetting(gatewayId), {
      ...(await getInvoice(ctx, gatewayId)),
      InvoiceStatus: "Paid",
    });
    // What the real gateway's webhook would prompt.
    if (isPurchase) await checkPayment(ctx, "InvoiceId", gatewayId);
    return DONE;
  }),
];
