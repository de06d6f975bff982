import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { listGuestsToCall } from "@shared/routes/campaigns/call-list.ts";
import { RSVP_LABELS } from "@shared/wedding/guest-labels.ts";
import { Phone, PhoneCall } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";

/** Guests who stopped the messages, and so have not heard that the event moved or is cancelled. */
export function CallListNotice(): ReactNode {
  const event = useEvent();
  const [isOpen, setOpen] = useState(false);
  const pages = usePages(20);
  const query = useRead(listGuestsToCall, { eventId: event.id, ...pages.args });
  const total = query.data?.total ?? 0;
  const news = event.phase === "cancelled" ? "خبر الإلغاء" : "خبر التغيير";

  return (
    <>
      {total > 0 && (
        <Notice
          tone="caution"
          title={`${countOf(total, GUESTS)} بانتظار اتصال منك`}
          action={
            <Button icon={PhoneCall} onClick={() => setOpen(true)}>
              قائمة الاتصال
            </Button>
          }
        >
          من أوقف الرسائل لا يصله {news} منّا.
        </Notice>
      )}
      {isOpen && (
        <Dialog
          title="قائمة الاتصال"
          description={`أوقفوا الرسائل، فلم يصلهم ${news}.`}
          onClose={() => setOpen(false)}
        >
          <PagedRows
            pages={pages}
            query={query}
            empty={<Empty icon={PhoneCall} title="وصل الخبر إلى الجميع" />}
          >
            {({ id, name, phone, rsvp }) => (
              <li key={id} className="flex items-center gap-2">
                <div className="min-w-0 flex-1">
                  <p className="font-semibold">
                    <bdi>{name}</bdi>
                  </p>
                  <Facts>
                    <Ltr>{phone}</Ltr>
                    <span>{RSVP_LABELS[rsvp]}</span>
                  </Facts>
                </div>
                <ButtonLink
                  external
                  href={`tel:${phone}`}
                  variant="soft"
                  icon={Phone}
                  aria-label={`اتصال: ${name}`}
                >
                  اتصال
                </ButtonLink>
              </li>
            )}
          </PagedRows>
        </Dialog>
      )}
    </>
  );
}
