import { z } from "zod";
import { ROLES } from "../../basics/domain.ts";
import { done, line } from "../fields.ts";
import { defineRoute } from "../route.ts";
import { signInStep } from "./auth.ts";

export const getVisitor = defineRoute({
  method: "GET",
  path: "/api/auth/visitor",
  summary:
    "The role that this browser is signed in as, or null: the front page asks without a refusal",
  roles: "public",
  session: true,
  output: z.object({ role: z.enum(ROLES).nullable() }),
});

export const verifyOtp = defineRoute({
  method: "POST",
  path: "/api/auth/verify-otp",
  summary: "Finish a first sign-in with the six digits sent over WhatsApp",
  roles: "public",
  session: true,
  input: z.object({ otp: line(32).min(1) }),
  example: { otp: "482913" },
  output: signInStep,
});

export const resendOtp = defineRoute({
  method: "POST",
  path: "/api/auth/resend-otp",
  summary: "Send new digits, or finish the sign-in if an admin has verified the phone meanwhile",
  roles: "public",
  session: true,
  output: signInStep,
});

export const verifyTotp = defineRoute({
  method: "POST",
  path: "/api/auth/verify-totp",
  summary: "Finish a sign-in with an authenticator's code or a recovery code",
  roles: "public",
  session: true,
  input: z.object({ totp: line(32).min(1) }),
  example: { totp: "482913" },
  output: signInStep,
});

export const recoverCode = defineRoute({
  method: "POST",
  path: "/api/auth/recover",
  summary: "Ask for a new access code over WhatsApp; the answer is the same for every phone",
  roles: "public",
  rateLimit: 10,
  input: z.object({ phone: line(40).min(1) }),
  example: { phone: "0551234567" },
  output: done,
});
