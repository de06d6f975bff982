import { formatNumber } from "@shared/plural.ts";
import { listInbox } from "@shared/routes/replies.ts";
import { CheckCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { WaitingReply } from "./waiting-reply.tsx";

const LIMIT = 20;

export function Inbox(): ReactNode {
  const [offset, setOffset] = useState(0);
  const query = useRead(
    listInbox,
    { eventId: useEvent().id, limit: LIMIT, offset },
    { keepPrevious: true },
  );
  const waiting = query.data?.total ?? 0;
  // The last reply of a later page has just been settled.
  if (offset > 0 && offset >= waiting) setOffset(offset - LIMIT);
  return (
    <Card
      title="ردود تنتظر قرارك"
      actions={waiting > 0 && <Badge tone="caution">{formatNumber(waiting)}</Badge>}
    >
      <Loaded query={query}>
        {({ items, total }) =>
          total === 0 ? (
            <Empty icon={CheckCheck} title="لا شيء ينتظرك">
              إذا ردّ ضيف على الدعوة بكلام غير واضح ظهر هنا. أما أحاديثك العادية فلا نحفظ منها شيئًا.
            </Empty>
          ) : (
            <>
              <Rows>
                {items.map((reply) => (
                  <WaitingReply key={reply.id} reply={reply} />
                ))}
              </Rows>
              <Pager total={total} limit={LIMIT} offset={offset} onChange={setOffset} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
