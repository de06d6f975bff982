import { z } from "zod";
import {
  accountName,
  accountSearch,
  hall,
  issuedCode,
  messageCount,
  newPassword,
  typedPhone,
} from "../accounts/fields.ts";
import { dateInput, done, flag, line, listOf } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";

const hallDetails = z.object({
  name: accountName,
  phone: typedPhone,
  venue: line(160).min(1),
  /** The last day of the subscription, in Riyadh. */
  subscriptionEndsOn: dateInput,
});
export type HallDetails = z.output<typeof hallDetails>;

export const listHalls = defineRoute({
  method: "GET",
  path: "/api/admin/halls",
  summary: "Search halls, soonest to expire first; `needingAttention` keeps those near their end",
  ...adminOnly,
  input: accountSearch.extend({ needingAttention: flag.default(false) }),
  example: {},
  output: listOf(hall),
});

export const createHall = defineRoute({
  method: "POST",
  path: "/api/admin/halls",
  summary: "Create a hall with a pool of messages, and get its access code once",
  roles: ["admin", "coadmin"],
  cookieOnly: true,
  input: hallDetails.extend({ messageQuota: messageCount, password: newPassword }),
  example: {
    name: "سعد العتيبي",
    phone: "0531234567",
    venue: "قاعة الماسة",
    subscriptionEndsOn: "2040-01-31",
    messageQuota: 5000,
    password: "a long password",
  },
  output: issuedCode,
});

export const updateHall = defineRoute({
  method: "PATCH",
  path: "/api/admin/halls/:hallId",
  summary: "Change a hall's details or the end of its subscription",
  ...adminOnly,
  input: hallDetails.partial(),
  example: { venue: "قاعة الماسة" },
  output: done,
});
