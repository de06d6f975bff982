import { countOf, formatNumber, SEATS } from "@shared/basics/plural.ts";
import type { RoomView } from "@shared/routes/chairs.ts";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Breakdown } from "@/ui/figures.tsx";

/** Each room's seats against its capacity. */
export function Rooms({ rooms }: { rooms: RoomView[] }): ReactNode {
  const unnamed = rooms.length > 1 ? "بلا قسم" : "القاعة";
  return rooms.map(({ sectionId, name, capacity, accepted, waiting, free, over, notInvited }) => (
    <section key={sectionId} aria-label={name ?? unnamed} className="grid gap-2">
      <header className="flex flex-wrap items-center gap-x-3">
        <h3 className="grow font-semibold">{name ?? unnamed}</h3>
        {over > 0 && <Badge tone="warning">فوق السعة: {countOf(over, SEATS)}</Badge>}
        <span className="text-muted text-sm">السعة {formatNumber(capacity)}</span>
      </header>
      <Breakdown
        parts={[
          { label: "مؤكدة", value: accepted, tone: "good" },
          { label: "بانتظار الرد", value: waiting, tone: "caution" },
          { label: "شاغرة", value: free, tone: "neutral" },
        ]}
      />
      {notInvited > 0 && (
        <p className="text-muted text-sm">
          يلزم لمن لم تُرسل دعوتهم بعد: {countOf(notInvited, SEATS)}.
        </p>
      )}
    </section>
  ));
}
