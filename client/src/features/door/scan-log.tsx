import { formatDate } from "@shared/basics/dates.ts";
import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { countOf, PEOPLE } from "@shared/basics/plural.ts";
import { listScans, type ScanView, undoScan } from "@shared/routes/door/host.ts";
import { ScanLine, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { IconButton } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { REASONS, RESULTS } from "./scan-words.ts";

const VIEWS = { all: "الكل", overrides: "الاستثناءات" };

export function ScanLog(): ReactNode {
  const eventId = useEvent().id;
  const [view, setView] = useState<keyof typeof VIEWS>("all");
  const pages = usePages(15);
  const [undoing, setUndoing] = useState<ScanView>();
  const override = view === "overrides" || undefined;
  const query = useRead(listScans, { eventId, ...pages.args, override }, { keepPrevious: true });
  const empty = override ? (
    <Empty icon={ScanLine} title="لا استثناءات">
      يظهر هنا من سُمح له بالدخول فوق مقاعد بطاقته.
    </Empty>
  ) : (
    <Empty icon={ScanLine} title="لم يصل أحد بعد">
      يظهر هنا كل مدعو لحظة وصوله، وفوقه أعداد الواصلين.
    </Empty>
  );

  return (
    <Card title="سجل الباب">
      <Segmented
        label="ما يعرضه السجل"
        options={VIEWS}
        value={view}
        onChange={(next) => {
          setView(next);
          pages.setOffset(0);
        }}
      />
      <PagedRows pages={pages} query={query} empty={empty}>
        {(scan) => <ScanRow key={scan.id} scan={scan} onUndo={() => setUndoing(scan)} />}
      </PagedRows>
      {undoing && (
        <ConfirmAction
          route={undoScan}
          args={{ eventId, scanId: undoing.id }}
          title={`إلغاء دخول ${undoing.guestName ?? undoing.walkInName}؟`}
          description={
            undoing.walkInName
              ? "يخرج من أعداد الواصلين، ويبقى اسمه في السجل."
              : "تعود المقاعد إلى البطاقة، فتُقبل عند الباب من جديد."
          }
          confirmLabel="نعم، ألغِه"
          success="ألغينا الدخول"
          onClose={() => setUndoing(undefined)}
        />
      )}
    </Card>
  );
}

function ScanRow({ scan, onUndo }: { scan: ScanView; onUndo(): void }): ReactNode {
  const { zone } = useEvent();
  const { walkInName, result, reason, seats } = scan;
  const guestName = scan.guestName ?? walkInName;
  const details = [
    scan.door,
    formatDate(scan.scannedAt, "moment", zone),
    scan.method === "search" && !scan.override && !walkInName && "بالبحث",
    scan.offline && "بلا اتصال",
    scan.note && isolatePhones(scan.note),
  ];
  return (
    <li className="flex items-center gap-2">
      <div className="min-w-0 flex-1">
        <p className="flex flex-wrap items-center gap-x-2">
          <b className="min-w-0">{guestName ?? "بطاقة مرفوضة"}</b>
          {seats > 0 && <Badge tone="good">{countOf(seats, PEOPLE)}</Badge>}
          {walkInName && <Badge tone="brand">بلا دعوة</Badge>}
          {scan.override && <Badge tone="warning">استثناء</Badge>}
          {result === "admitted" && seats === 0 && <Badge>أُلغي</Badge>}
          {result !== "admitted" && (
            <Badge tone={result === "already" ? "caution" : "danger"}>
              {reason ? REASONS[reason] : RESULTS[result]}
            </Badge>
          )}
        </p>
        <p className="text-muted text-sm">{details.filter(Boolean).join("، ")}</p>
      </div>
      {seats > 0 && <IconButton icon={Undo2} label={`إلغاء دخول ${guestName}`} onClick={onUndo} />}
    </li>
  );
}
