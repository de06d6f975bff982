import { z } from "zod";
import { defineRoute } from "../route.ts";
import { signInStep } from "./auth.ts";
import { accountName, typedPhone } from "./fields.ts";

export const signUp = defineRoute({
  method: "POST",
  path: "/api/auth/signup",
  summary:
    "Ask for a host's account, then give the six digits to verify-otp; the answer is the same for a phone that has one",
  roles: "public",
  session: true,
  rateLimit: 20,
  input: z.object({
    name: accountName,
    phone: typedPhone,
    /** The privacy policy that was shown and accepted. Without it, the first screen asks. */
    policyVersion: z.int().min(1).max(1_000_000).optional(),
  }),
  example: { name: "أم سعد", phone: "0551234567" },
  output: signInStep,
});

export const getSite = defineRoute({
  method: "GET",
  path: "/api/site",
  summary: "Whether a visitor can sign up, and the operator's WhatsApp number for support",
  roles: "public",
  output: z.object({ signUpOpen: z.boolean(), supportPhone: z.string().nullable() }),
});
