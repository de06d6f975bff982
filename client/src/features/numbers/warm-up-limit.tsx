import { countOf, DAYS, INVITATIONS, MESSAGES } from "@shared/basics/plural.ts";
import type { ReactNode } from "react";
import { describePlatformWay, useSendingWays } from "@/api/use-sending-ways.ts";
import { Notice } from "@/ui/notice.tsx";

/** Says how little a new number may send, before the host goes to the trouble of linking one. */
export function WarmUpLimit(): ReactNode {
  const ways = useSendingWays();
  if (!ways?.warmUp) return null;
  const { days, perDay } = ways.warmUp;
  const platformWay = describePlatformWay(ways);
  return (
    <Notice tone="caution" title={`حدّ الرقم الجديد ${countOf(perDay, INVITATIONS)} في اليوم`}>
      مدة هذا الحدّ {countOf(days, DAYS)} حمايةً للرقم، وبعدها يصير {countOf(ways.dailyCap, MESSAGES)}{" "}
      في اليوم.{" "}
      {platformWay ? `وما زاد عليه نرسله عنك ${platformWay}.` : "وما زاد عليه يمكنك إرساله بيدك."}
    </Notice>
  );
}
