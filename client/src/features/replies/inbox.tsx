import { formatNumber } from "@shared/basics/plural.ts";
import { listInbox } from "@shared/routes/replies.ts";
import { CheckCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { WaitingReply } from "./waiting-reply.tsx";

export function Inbox(): ReactNode {
  const pages = usePages(20);
  const query = useRead(
    listInbox,
    { eventId: useEvent().id, ...pages.args },
    { keepPrevious: true },
  );
  const waiting = query.data?.total ?? 0;
  const { limit, offset } = pages.args;
  // Go back a page when the last reply on this one has been dealt with.
  if (offset > 0 && offset >= waiting) pages.setOffset(offset - limit);
  const empty = (
    <Empty icon={CheckCheck} title="لا شيء ينتظرك">
      إذا ردّ مدعو بكلام غير واضح ظهر هنا. أما أحاديثك العادية فلا نحفظ منها شيئًا.
    </Empty>
  );
  return (
    <Card
      title="ردود تنتظر قرارك"
      actions={waiting > 0 && <Badge tone="caution">{formatNumber(waiting)}</Badge>}
    >
      <PagedRows pages={pages} query={query} empty={empty}>
        {(reply) => <WaitingReply key={reply.id} reply={reply} />}
      </PagedRows>
    </Card>
  );
}
