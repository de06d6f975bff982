import { countOf, formatNumber, SEATS } from "@shared/basics/plural.ts";
import { moveReserves, placeReserves, type ReserveView } from "@shared/routes/chairs.ts";
import { ArrowDownToLine, ArrowUp, ArrowUpToLine, UserCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { IconButton } from "@/ui/button.tsx";
import { Menu } from "@/ui/menu.tsx";

interface ReserveRowProps {
  reserve: ReserveView;
  lastPlace: number;
  isNext: boolean;
}

export function ReserveRow({ reserve, lastPlace, isNext }: ReserveRowProps): ReactNode {
  const { id, place, name, seats, sectionName, reachable } = reserve;
  const own = { eventId: useEvent().id, guestIds: [id] };
  const order = useAction(placeReserves);
  const move = useAction(moveReserves, { success: "تم النقل إلى المدعوين، ولم تُرسل الدعوة بعد" });
  const putAt = (wanted: number) => (): void => order.mutate({ ...own, place: wanted });
  return (
    <li aria-label={name} className="flex items-center gap-1">
      <span className="w-7 shrink-0 text-muted tabular-nums">{formatNumber(place)}</span>
      <div className="min-w-0 flex-1">
        <bdi className="wrap-anywhere font-semibold">{name}</bdi>
        <p className="flex flex-wrap items-center gap-x-2 text-muted text-sm">
          {[countOf(seats, SEATS), sectionName].filter(Boolean).join("، ")}
          {isNext && <Badge tone="good">المقاعد تكفي</Badge>}
          {!reachable && <Badge tone="caution">بلا جوال، أو بعد اعتذار أو إيقاف</Badge>}
        </p>
      </div>
      <IconButton
        icon={ArrowUp}
        label={`تقديم ${name}`}
        disabled={place === 1 || order.isPending}
        onClick={putAt(place - 1)}
      />
      <Menu
        label={`خيارات ${name}`}
        items={[
          place > 1 && { label: "إلى أول القائمة", icon: ArrowUpToLine, onSelect: putAt(1) },
          place < lastPlace && {
            label: "إلى آخر القائمة",
            icon: ArrowDownToLine,
            onSelect: putAt(lastPlace),
          },
          {
            label: "نقل إلى المدعوين",
            icon: UserCheck,
            onSelect: () => move.mutate({ ...own, reserve: false }),
          },
        ]}
      />
    </li>
  );
}
