import { UNLIMITED } from "@shared/basics/domain.ts";
import { countOf, GUESTS, MESSAGES } from "@shared/basics/plural.ts";
import { type LinkChoice, payForLinks, reviewLinks } from "@shared/routes/links.ts";
import type { ReactNode } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { QuotaNotice, shortfallOf } from "@/features/campaigns/quota-notice.tsx";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { PurchaseOutcome } from "@/features/storefront/purchase-outcome.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Refusal } from "@/ui/refusal.tsx";
import { Loaded } from "@/ui/states.tsx";

interface PayLinksProps {
  title: string;
  choice: LinkChoice;
  confirmLabel: string;
  /** A way to go on without paying. */
  alternative?: ReactNode;
  /** Saves what reopens this dialog, as the host leaves to buy messages. */
  onLeave(invoiceId: string): void;
  onPaid(): void;
  onClose(): void;
}

/** Says what these guests' links and passes cost, and pays no more than it has said. */
export function PayLinksDialog({
  title,
  choice,
  confirmLabel,
  alternative,
  onLeave,
  onPaid,
  onClose,
}: PayLinksProps): ReactNode {
  const { id: eventId, cohost } = useEvent();
  const review = useRead(reviewLinks, { eventId, ...choice });
  const pay = useAction(payForLinks, { quiet: true, onSuccess: onPaid });
  const isUnlimited = review.data?.messagesRemaining === UNLIMITED;
  const short = review.data ? shortfallOf(review.data) : 0;
  return (
    <Dialog
      title={title}
      description="يعمل رابط المدعو وبطاقة دخوله بعد تفعيلهما. من فعّلت رابطه تُرسل دعوته لاحقًا بلا خصم جديد."
      onClose={onClose}
    >
      <PurchaseOutcome />
      <AddressWarning />
      <Loaded query={review}>
        {({ closed, cost, messagesRemaining }) => (
          <>
            <dl className="grid grid-cols-[1fr_auto] gap-2 rounded-2xl bg-brand-soft p-4">
              <dt>بانتظار التفعيل</dt>
              <dd className="font-semibold">{closed > 0 ? countOf(closed, GUESTS) : "لا أحد"}</dd>
              <dt>{cohost ? "يُخصم من حصتك" : "يُخصم من رصيدك"}</dt>
              <dd className="font-semibold">
                {cost === 0 || isUnlimited ? "لا شيء" : countOf(cost, MESSAGES)}
              </dd>
            </dl>
            {cost > 0 && !isUnlimited && (
              <p className="text-muted text-sm">لا يعود ما يُخصم هنا، حتى لو حُذف المدعو.</p>
            )}
            <QuotaNotice cost={cost} messagesRemaining={messagesRemaining} onLeave={onLeave} />
            {pay.error && short === 0 && <Refusal error={pay.error} />}
            <div className="grid grid-cols-1 gap-2">
              <Button
                busy={pay.isPending}
                disabled={short > 0}
                onClick={() => pay.mutate({ eventId, ...choice, maxCost: cost })}
              >
                {confirmLabel}
              </Button>
              {alternative}
            </div>
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
