import { listNumbers } from "@shared/routes/numbers/numbers.ts";
import { Fragment, type ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { describePlatformWay, useSendingWays } from "@/api/use-sending-ways.ts";
import { Ltr } from "@/ui/ltr.tsx";
import { TroubleNotice, WarmUpNotice } from "./number-notices.tsx";
import { NumberPageLink } from "./number-page-link.tsx";

/** Warns about each of the host's numbers that is slowed or stopped. */
export function NumberWarnings(): ReactNode {
  const { data } = useRead(listNumbers, {});
  const platformWay = describePlatformWay(useSendingWays());
  const rest = platformWay
    ? `وفي الإرسال التلقائي نكمل الباقي ${platformWay}.`
    : "ويمكنك إكمال الباقي من صفحة الإرسال عبر «أكملها بنفسي».";
  return data?.items.map((number) => {
    const which = data.total > 1 && <Ltr>({number.phone})</Ltr>;
    return (
      <Fragment key={number.id}>
        <TroubleNotice number={number} action={<NumberPageLink />}>
          {rest} {which}
        </TroubleNotice>
        <WarmUpNotice number={number}>
          {!number.pauseReason && rest} {which}
        </WarmUpNotice>
      </Fragment>
    );
  });
}
