import { countOf, GUESTS, SEATS } from "@shared/basics/plural.ts";
import type { SendReview } from "@shared/routes/campaigns/campaigns.ts";
import type { ReactNode } from "react";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

/** Warns of a send that outgrows a room, and says that reserves are left out of it. */
export function ChairsNotices({ review }: { review: SendReview }): ReactNode {
  const event = useEvent();
  const { overCapacity, reserves } = review;
  const toChairs = !event.cohost && (
    <ButtonLink href={eventPath(event, "chairs")} variant="outline">
      المقاعد والاحتياط
    </ButtonLink>
  );
  return (
    <>
      {overCapacity.length > 0 && (
        <Notice tone="warning" title="الدعوات أكثر من المقاعد" action={toChairs}>
          {overCapacity.map(({ sectionId, name, over }) => (
            <p key={sectionId}>
              إن حضر الجميع فالنقص في {name ? `قسم «${name}»` : "القاعة"}: {countOf(over, SEATS)}.
            </p>
          ))}
          يمكنك الإرسال، ولن نردّ أحدًا وصلته الدعوة.
        </Notice>
      )}
      {reserves > 0 && (
        <Notice tone="neutral" action={review.invitees === 0 && toChairs}>
          لا يشمل الإرسال من في الاحتياط: {countOf(reserves, GUESTS)}.
        </Notice>
      )}
    </>
  );
}
