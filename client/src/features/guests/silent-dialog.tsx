import { type GuestView, listGuests } from "@shared/routes/guests/guests.ts";
import { PartyPopper, Phone } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { AnswerDialog } from "./answer-dialog.tsx";

/** Those who were invited and have not answered: call each, then record what they said. */
export function SilentDialog({ onClose }: { onClose(): void }): ReactNode {
  const pages = usePages(20);
  const [answering, setAnswering] = useState<GuestView>();
  const query = useRead(listGuests, {
    eventId: useEvent().id,
    delivery: "invited",
    rsvp: "pending",
    ...pages.args,
  });

  return (
    <Dialog title="لم يردّوا بعد" description="اتصل بهم، ثم سجّل ردّهم من هنا." onClose={onClose}>
      <PagedRows
        pages={pages}
        query={query}
        empty={<Empty icon={PartyPopper} title="لا أحد ننتظر ردّه" />}
      >
        {(guest) => (
          <li key={guest.id} className="flex items-center gap-2">
            <div className="min-w-0 flex-1">
              <p className="font-semibold">
                <bdi>{guest.name}</bdi>
              </p>
              <Ltr className="text-muted text-sm">{guest.phone}</Ltr>
            </div>
            <Button
              variant="outline"
              className="px-3"
              aria-label={`تسجيل رد ${guest.name}`}
              onClick={() => setAnswering(guest)}
            >
              تسجيل رد
            </Button>
            <ButtonLink
              external
              href={`tel:${guest.phone}`}
              variant="soft"
              icon={Phone}
              className="px-3"
              aria-label={`اتصال: ${guest.name}`}
            >
              اتصال
            </ButtonLink>
          </li>
        )}
      </PagedRows>
      {answering && <AnswerDialog guest={answering} onClose={() => setAnswering(undefined)} />}
    </Dialog>
  );
}
