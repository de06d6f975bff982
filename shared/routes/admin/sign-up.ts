import { z } from "zod";
import { done, line, whole } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";

const signUpSettings = z.object({
  open: z.boolean(),
  /** Phones of other countries are refused. `perDay` counts codes, like the four below. */
  countries: z.array(z.object({ country: z.string(), perDay: z.number() })),
  perPhone: z.number(),
  perAddress: z.number(),
  perHour: z.number(),
  perDay: z.number(),
  /** Test invitations at the platform's cost: to one phone in 30 days, and to all in a day. */
  freeTestsPerPhone: z.number(),
  freeTestsPerDay: z.number(),
});
export type SignUpSettings = z.output<typeof signUpSettings>;

export const getSignUpSettings = defineRoute({
  ...adminOnly,
  method: "GET",
  path: "/api/admin/sign-up",
  summary: "Read whether sign-up is open, its limits, and the codes of the last 24 hours",
  output: signUpSettings.extend({
    /** False while no system number, official number or SMS gateway could send a code. */
    canSendCodes: z.boolean(),
    codesSent: z.number(),
    codesThatLedToAccounts: z.number(),
  }),
});

const MOST = 100_000;

export const setSignUpSettings = defineRoute({
  ...adminOnly,
  method: "PUT",
  path: "/api/admin/sign-up",
  summary: "Open or close sign-up, or change its limits; what is left out stays",
  input: z
    .object({
      open: z.boolean(),
      countries: z
        .array(z.object({ country: z.string().regex(/^[A-Z]{2}$/), perDay: whole(1, MOST) }))
        .min(1, "اختر دولة واحدة على الأقل")
        .max(250),
      perPhone: whole(1, 10),
      perAddress: whole(1, MOST),
      perHour: whole(1, MOST),
      perDay: whole(1, MOST),
      freeTestsPerPhone: whole(0, 50),
      freeTestsPerDay: whole(0, MOST),
    })
    .partial(),
  example: { open: true, perDay: 300 },
  output: done,
});

export const setSupportContact = defineRoute({
  ...adminOnly,
  method: "PUT",
  path: "/api/admin/support-contact",
  summary: "Set the WhatsApp number that visitors and hosts write to for help; empty removes it",
  input: z.object({ phone: line(40) }),
  example: { phone: "0551234567" },
  output: done,
});
