import { formatDate } from "@shared/dates.ts";
import { countOf, PEOPLE } from "@shared/plural.ts";
import { listScans, type ScanView, undoScan } from "@shared/routes/door.ts";
import { ScanLine, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { IconButton } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { Confirm } from "@/ui/dialog.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { REASONS, RESULTS } from "./scan-words.ts";

const LIMIT = 15;
const VIEWS = { all: "الكل", overrides: "الاستثناءات" };

export function ScanLog(): ReactNode {
  const eventId = useEvent().id;
  const [view, setView] = useState<keyof typeof VIEWS>("all");
  const [offset, setOffset] = useState(0);
  const [undoing, setUndoing] = useState<ScanView>();
  const override = view === "overrides" || undefined;
  const query = useRead(
    listScans,
    { eventId, limit: LIMIT, offset, override },
    { keepPrevious: true },
  );
  const undo = useAction(undoScan, {
    success: "أُلغي الدخول",
    onSuccess: () => setUndoing(undefined),
  });

  return (
    <Card title="سجل الباب">
      <Segmented
        label="ما يعرضه السجل"
        options={VIEWS}
        value={view}
        onChange={(next) => {
          setView(next);
          setOffset(0);
        }}
      />
      <Loaded query={query}>
        {({ items, total }) =>
          total === 0 ? (
            <Empty icon={ScanLine} title={override ? "لا استثناءات" : "لم يصل أحد بعد"}>
              {override
                ? "يظهر هنا من سُمح له بالدخول فوق مقاعد بطاقته."
                : "يظهر هنا كل ضيف لحظة وصوله، وفوقه أعداد الواصلين."}
            </Empty>
          ) : (
            <>
              <Rows>
                {items.map((scan) => (
                  <ScanRow key={scan.id} scan={scan} onUndo={() => setUndoing(scan)} />
                ))}
              </Rows>
              <Pager total={total} limit={LIMIT} offset={offset} onChange={setOffset} />
            </>
          )
        }
      </Loaded>
      {undoing && (
        <Confirm
          title={`إلغاء دخول ${undoing.guestName}؟`}
          description="تعود المقاعد إلى البطاقة، فتُقبل عند الباب من جديد."
          confirmLabel="نعم، ألغِه"
          busy={undo.isPending}
          onConfirm={() => undo.mutate({ eventId, scanId: undoing.id })}
          onClose={() => setUndoing(undefined)}
        />
      )}
    </Card>
  );
}

function ScanRow({ scan, onUndo }: { scan: ScanView; onUndo(): void }): ReactNode {
  const { zone } = useEvent();
  const { guestName, result, reason, seats } = scan;
  const details = [
    scan.door,
    formatDate(scan.scannedAt, "moment", zone),
    scan.method === "search" && !scan.override && "بالبحث",
    scan.offline && "بلا اتصال",
    scan.note,
  ];
  return (
    <li className="flex items-center gap-2">
      <div className="min-w-0 flex-1">
        <p className="flex flex-wrap items-center gap-x-2">
          <b className="min-w-0">{guestName ?? "بطاقة مرفوضة"}</b>
          {seats > 0 && <Badge tone="good">{countOf(seats, PEOPLE)}</Badge>}
          {scan.override && <Badge tone="warning">استثناء</Badge>}
          {result === "admitted" && seats === 0 && <Badge>أُلغي</Badge>}
          {result !== "admitted" && (
            <Badge tone={result === "already" ? "caution" : "danger"}>
              {reason ? REASONS[reason] : RESULTS[result]}
            </Badge>
          )}
        </p>
        <p className="text-muted text-sm">{details.filter(Boolean).join(" · ")}</p>
      </div>
      {seats > 0 && <IconButton icon={Undo2} label={`إلغاء دخول ${guestName}`} onClick={onUndo} />}
    </li>
  );
}
