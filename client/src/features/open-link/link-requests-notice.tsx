import { countOf, PEOPLE } from "@shared/basics/plural.ts";
import { listLinkRequests } from "@shared/routes/open-link.ts";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { onDemand } from "@/ui/on-demand.tsx";
import { Rows } from "@/ui/page.tsx";

const LinkRequestRow = onDemand(
  async () => (await import("./link-request-row.tsx")).LinkRequestRow,
);

/** Each decision brings the next person into view. */
const SHOWN = 50;

/** For the overview and the sending page. It shows nothing while nobody waits. */
export function LinkRequestsNotice(): ReactNode {
  const { data } = useRead(listLinkRequests, { eventId: useEvent().id, limit: SHOWN });
  const [open, setOpen] = useState(false);
  if (open && data?.total === 0) setOpen(false);
  if (!data?.total) return null;
  const show = (
    <Button variant="outline" onClick={() => setOpen(true)}>
      عرض الطلبات
    </Button>
  );
  return (
    <>
      <Notice
        tone="caution"
        title={`بانتظار الدعوة من رابط العائلة: ${countOf(data.total, PEOPLE)}`}
        action={show}
      />
      {open && (
        <Dialog
          title="طلبات رابط العائلة"
          description="لم نردّ عليهم بشيء بعد، والتجاهل لا يصلهم خبره."
          onClose={() => setOpen(false)}
        >
          <Rows>
            {data.items.map((request) => (
              <LinkRequestRow key={request.id} request={request} />
            ))}
          </Rows>
          {data.total > SHOWN && (
            <p className="text-muted text-sm">يظهر الباقون كلما نقصت هذه القائمة.</p>
          )}
        </Dialog>
      )}
    </>
  );
}
