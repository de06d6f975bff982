import { z } from "zod";
import { ROLES } from "../../basics/domain.ts";
import { done, id } from "../fields.ts";
import { defineRoute } from "../route.ts";

const otpPrompt = z.object({
  /** Whether the one-time code was sent, or why it could not be. */
  status: z.enum(["sent", "no_system_number", "limited"]),
  phoneEnding: z.string(),
  /** Seconds until another code may be requested. */
  resendIn: z.number(),
});
export type OtpPrompt = z.output<typeof otpPrompt>;

export const signInStep = z.discriminatedUnion("next", [
  z.object({
    next: z.literal("done"),
    role: z.enum(ROLES),
    /** The access code of an account that has just signed up. It cannot be read again. */
    code: z.string().optional(),
  }),
  z.object({ next: z.literal("password") }),
  z.object({ next: z.literal("totp") }),
  z.object({ next: z.literal("otp"), otp: otpPrompt }),
]);
export type SignInStep = z.output<typeof signInStep>;

export const login = defineRoute({
  method: "POST",
  path: "/api/auth/login",
  summary: "Sign in with an access code, and a password where the account has one",
  roles: "public",
  session: true,
  input: z.object({ code: z.string().max(64), password: z.string().max(256).optional() }),
  example: { code: "K7MWQ4XP" },
  output: signInStep,
});

export const logout = defineRoute({
  method: "POST",
  path: "/api/auth/logout",
  summary: "End this sign-in",
  roles: "public",
  session: true,
  output: done,
});

export const getMe = defineRoute({
  method: "GET",
  path: "/api/auth/me",
  summary: "Who is signed in, and their quota",
  roles: ROLES,
  despite: ["policy", "unpaid"],
  live: ["account"],
  output: z.object({
    id,
    role: z.enum(ROLES),
    isCoAdmin: z.boolean(),
    name: z.string(),
    phone: z.string().nullable(),
    messageQuota: z.number(),
    messagesSent: z.number(),
    messagesRemaining: z.number(),
    /** It has never had quota of its own, and invites on the allowance that a host gave it. */
    onlyCohosts: z.boolean(),
    qrAllowed: z.boolean(),
    /** The venue that a hall's client is bound to. */
    lockedVenue: z.string().nullable(),
    /** Where this account can buy more messages. A hall's client asks the hall. */
    shopUrl: z.string().nullable(),
    hold: z.enum(["policy", "unpaid"]).nullable(),
  }),
});

export type Me = z.output<typeof getMe.output>;
