import { getSendingWays, type SendingWays } from "@shared/routes/campaigns/plan.ts";
import { useRead } from "./hooks.ts";

/** The ways by which this host's invitations can go. Undefined while they load. */
export function useSendingWays(): SendingWays | undefined {
  return useRead(getSendingWays, {}).data;
}

/** How the platform sends for a host who links no number, if it can. */
export function describePlatformWay(ways?: SendingWays): string | undefined {
  if (ways?.official.open) return "من الرقم الرسمي";
  return ways?.sms.open ? "برسائل نصية" : undefined;
}
