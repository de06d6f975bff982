import { formatDate } from "@shared/basics/dates.ts";
import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { answerOffer, listReceivedOffers } from "@shared/routes/hall-offers.ts";
import type { ReactNode } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

/** The halls' offers of messages that wait for this host's answer. */
export function ReceivedOffers(): ReactNode {
  const { role, lockedVenue } = useMe();
  const { data } = useRead(listReceivedOffers, {}, { enabled: role === "user" && !lockedVenue });
  const accept = useAction(answerOffer, { success: "أضفنا الرسائل إلى رصيدك" });
  const decline = useAction(answerOffer, { success: "عادت الرسائل إلى القاعة" });
  const disabled = accept.isPending || decline.isPending;
  return data?.items.map(({ id: offerId, venue, messages, expiresAt }) => (
    <Notice
      key={offerId}
      className="mb-5 print:hidden"
      title={`هدية من ${venue}: ${countOf(messages, MESSAGES)}`}
      action={
        <>
          <Button disabled={disabled} onClick={() => accept.mutate({ offerId, accept: true })}>
            قبول الرسائل
          </Button>
          <Button
            variant="outline"
            disabled={disabled}
            onClick={() => decline.mutate({ offerId, accept: false })}
          >
            لا، شكرًا
          </Button>
        </>
      }
    >
      متاحة حتى {formatDate(expiresAt, "date")}. تعرف القاعة جوابك فقط، ولا ترى مناسباتك ولا مدعويك
      ولا رصيدك.
    </Notice>
  ));
}
