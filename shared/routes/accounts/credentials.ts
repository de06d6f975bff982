import { z } from "zod";
import { done, line } from "../fields.ts";
import { defineRoute } from "../route.ts";
import { newPassword, typedPassword } from "./fields.ts";

const STAFF = ["coadmin", "admin"] as const;
const totp = line(32).min(1);

export const changePassword = defineRoute({
  method: "PUT",
  path: "/api/auth/password",
  summary: "Change one's password, which ends every other sign-in",
  roles: ["hall", ...STAFF],
  cookieOnly: true,
  input: z.object({ password: typedPassword, newPassword }),
  example: { password: "the present one", newPassword: "a longer, newer one" },
  output: done,
});

export const getTotp = defineRoute({
  method: "GET",
  path: "/api/auth/totp",
  summary: "Whether sign-in asks for an authenticator's code",
  roles: STAFF,
  cookieOnly: true,
  output: z.object({ enabled: z.boolean(), recoveryCodesLeft: z.number() }),
});

export const setUpTotp = defineRoute({
  method: "POST",
  path: "/api/auth/totp/setup",
  summary: "Make a secret for an authenticator app, as text and as a QR code",
  roles: STAFF,
  cookieOnly: true,
  input: z.object({ password: typedPassword }),
  example: { password: "the present one" },
  output: z.object({ secret: z.string(), qr: z.string() }),
});

export const enableTotp = defineRoute({
  method: "POST",
  path: "/api/auth/totp/enable",
  summary: "Turn TOTP on with a first code, and get the recovery codes once",
  roles: STAFF,
  cookieOnly: true,
  input: z.object({ totp }),
  example: { totp: "482913" },
  output: z.object({ recoveryCodes: z.array(z.string()) }),
});

export const disableTotp = defineRoute({
  method: "POST",
  path: "/api/auth/totp/disable",
  summary: "Turn TOTP off",
  roles: STAFF,
  cookieOnly: true,
  input: z.object({ password: typedPassword, totp }),
  example: { password: "the present one", totp: "482913" },
  output: done,
});
