import { z } from "zod";
import { HOSTS } from "../../basics/domain.ts";
import { done, instant, whole } from "../fields.ts";
import { defineRoute, raw } from "../route.ts";

export const policy = z.object({ version: z.number(), text: z.string(), publishedAt: instant });
export type PolicyView = z.output<typeof policy>;

export const getPolicy = defineRoute({
  method: "GET",
  path: "/api/privacy-policy",
  summary: "Read the privacy policy in force",
  roles: "public",
  output: policy,
});

export const acceptPolicy = defineRoute({
  method: "POST",
  path: "/api/privacy-policy/accept",
  summary: "Accept the version of the privacy policy that was shown",
  roles: ["user", "hall"],
  cookieOnly: true,
  despite: ["policy", "unpaid"],
  input: z.object({ version: whole(1, 1_000_000) }),
  example: { version: 1 },
  output: done,
});

export const exportAccount = defineRoute({
  method: "GET",
  path: "/api/account/export",
  summary: "Download the host's account, events, guests and messages as one JSON file",
  roles: HOSTS,
  cookieOnly: true,
  despite: ["policy"],
  output: raw("application/json"),
});

export const deleteOwnAccount = defineRoute({
  method: "DELETE",
  path: "/api/account",
  summary: "Erase the host's account with its events, guests and numbers",
  roles: ["user"],
  cookieOnly: true,
  despite: ["policy"],
  output: done,
});
