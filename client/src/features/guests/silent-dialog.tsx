import { type GuestView, listGuests } from "@shared/routes/guests.ts";
import { ListChecks, PartyPopper, Phone } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { ButtonLink, IconButton } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { AnswerDialog } from "./answer-dialog.tsx";

const PAGE = 20;

/** Those who were invited and have not answered: call each, then record what they said. */
export function SilentDialog({ onClose }: { onClose(): void }): ReactNode {
  const [offset, setOffset] = useState(0);
  const [answering, setAnswering] = useState<GuestView>();
  const query = useRead(listGuests, {
    eventId: useEvent().id,
    delivery: "invited",
    rsvp: "pending",
    limit: PAGE,
    offset,
  });

  return (
    <Dialog title="لم يردّوا بعد" description="اتصل بهم، ثم سجّل ردّهم من هنا." onClose={onClose}>
      <Loaded query={query}>
        {({ items, total }) => (
          <>
            {total === 0 && <Empty icon={PartyPopper} title="لا أحد ننتظر ردّه" />}
            <Rows>
              {items.map((guest) => (
                <li key={guest.id} className="flex items-center gap-1">
                  <div className="min-w-0 flex-1">
                    <p className="font-semibold">{guest.name}</p>
                    <Ltr className="text-muted text-sm">{guest.phone}</Ltr>
                  </div>
                  <IconButton
                    icon={ListChecks}
                    label={`تسجيل رد ${guest.name}`}
                    onClick={() => setAnswering(guest)}
                  />
                  <ButtonLink
                    external
                    href={`tel:${guest.phone}`}
                    variant="soft"
                    icon={Phone}
                    aria-label={`اتصال: ${guest.name}`}
                  >
                    اتصال
                  </ButtonLink>
                </li>
              ))}
            </Rows>
            <Pager total={total} limit={PAGE} offset={offset} onChange={setOffset} />
          </>
        )}
      </Loaded>
      {answering && <AnswerDialog guest={answering} onClose={() => setAnswering(undefined)} />}
    </Dialog>
  );
}
