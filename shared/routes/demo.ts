import { z } from "zod";
import { WAYS } from "../messaging/ways.ts";
import { done, id, instant, line, listOf, paging } from "./fields.ts";
import { defineRoute, raw } from "./route.ts";

/** These routes exist only in the demo, where nothing is private. */
const open = { roles: "public" } as const;
const withPassword = z.object({ code: z.string(), password: z.string() });
const withEvent = z.object({ code: z.string(), eventId: id });

export const demoSignIns = z.object({
  admin: withPassword,
  coAdmin: withPassword,
  hall: withPassword,
  host: withEvent,
  cohost: withEvent.optional().describe("Absent from a demo that was seeded before co-hosts"),
  otherHost: withEvent,
  scanner: z.object({ code: z.string() }),
});
export type DemoSignIns = z.output<typeof demoSignIns>;

export const getDemo = defineRoute({
  method: "GET",
  path: "/api/demo",
  summary: "Every role's sign-in, and the shop's secret",
  ...open,
  output: demoSignIns.extend({ woocommerce: z.object({ secret: z.string(), sku: z.string() }) }),
});

/** `system` is the platform's linked number, which sends codes and notices. */
const via = z.enum([...WAYS, "system"]);
export type DemoVia = z.output<typeof via>;

export const listDemoMessages = defineRoute({
  method: "GET",
  path: "/api/demo/messages",
  summary: "Every delivery to a phone, oldest first, duplicates too",
  ...open,
  input: z.object({ phone: line(40) }),
  example: { phone: "+966550000101" },
  output: listOf(
    z.object({
      id: z.string(),
      via,
      text: z.string(),
      media: z.object({ id: z.string(), mimeType: z.string() }).nullable(),
      location: z.object({ latitude: z.number(), longitude: z.number() }).nullable(),
      at: instant,
    }),
  ),
});

export const getDemoMedia = defineRoute({
  method: "GET",
  path: "/api/demo/media/:hash",
  summary: "A picture or a video as it was delivered",
  ...open,
  output: raw("application/octet-stream"),
});

export const sendDemoReply = defineRoute({
  method: "POST",
  path: "/api/demo/replies",
  summary: "A phone answers the number that last wrote to it, or writes first to another",
  ...open,
  input: z.object({ from: line(40), to: line(40).optional(), text: z.string().max(4096) }),
  example: { from: "+966550000101", text: "جايين ٣" },
  output: done,
});

const conditions = z.object({
  /** Hosts' numbers have a new number's warm-up and daily cap. */
  realLimits: z.boolean(),
  official: z.boolean(),
  sms: z.boolean(),
  withoutWhatsApp: z.array(line(40)).max(5000),
});
const conditionsChange = conditions.partial();
const conditionsView = conditions.extend({ officialPhone: z.string().nullable() });
export type DemoConditionsChange = z.output<typeof conditionsChange>;
export type DemoConditions = z.output<typeof conditionsView>;

export const getDemoConditions = defineRoute({
  method: "GET",
  path: "/api/demo/conditions",
  summary: "The demo's switches, and the official number's phone",
  ...open,
  output: conditionsView,
});

export const setDemoConditions = defineRoute({
  method: "PUT",
  path: "/api/demo/conditions",
  summary: "Switch real limits and channels, and list the phones that have no WhatsApp",
  ...open,
  input: conditionsChange,
  example: { realLimits: true, withoutWhatsApp: ["+966550000101"] },
  maxJsonBytes: 256 * 1024,
  output: done,
});

const demoChat = z.object({
  phone: z.string(),
  name: z.string().nullable(),
  /** The text of their entry pass, once they have accepted. */
  pass: z.string().nullable(),
  at: instant,
});
export type DemoChat = z.output<typeof demoChat>;

export const listDemoChats = defineRoute({
  method: "GET",
  path: "/api/demo/chats",
  summary: "The phones that were written to, the latest first",
  ...open,
  input: z.object(paging),
  example: {},
  output: listOf(demoChat),
});

export const listDemoLinks = defineRoute({
  method: "GET",
  path: "/api/demo/links",
  summary: "The numbers that are showing a QR or a pairing code",
  ...open,
  output: listOf(z.object({ id })),
});

export const scanDemoLink = defineRoute({
  method: "POST",
  path: "/api/demo/links/:numberId/scan",
  summary: "A phone scans a number's QR",
  ...open,
  output: done,
});

export const demoGateway = defineRoute({
  method: "POST",
  path: "/api/demo/gateway/v2/:operation",
  summary: "A stand-in for MyFatoorah",
  ...open,
  input: z.object({
    InvoiceAmount: z.number().optional(),
    InvoiceValue: z.number().optional(),
    DisplayCurrencyIso: z.string().optional(),
    CustomerReference: z.string().optional(),
    Key: z.string().optional(),
  }),
  example: {},
  output: z.object({ IsSuccess: z.boolean(), Data: z.unknown() }),
});

export const payDemoInvoice = defineRoute({
  method: "POST",
  path: "/api/demo/invoices/:invoice/pay",
  summary:
    "Pay an invoice of the stand-in gateway. A purchase, named by its invoiceId, is credited at once",
  ...open,
  output: done,
});
