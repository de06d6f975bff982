import type { SeatedGuest, TableView } from "@shared/routes/tables.ts";
import { tableTitle } from "@shared/wedding/tables.ts";
import { Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";
import { cn } from "@/ui/cn.ts";
import { PartsBar } from "@/ui/figures.tsx";
import { Menu } from "@/ui/menu.tsx";
import { DropZone } from "./drop-zone.tsx";
import { GuestButton } from "./guest-button.tsx";
import { describeFill, freeChairs, isOver } from "./room.ts";

interface TableCardProps {
  table: TableView;
  onPick(guest: SeatedGuest): void;
  onDropGuest(guestId: string): void;
  onEdit(): void;
  onDelete(): void;
}

export function TableCard({
  table,
  onPick,
  onDropGuest,
  onEdit,
  onDelete,
}: TableCardProps): ReactNode {
  const { size, accepted, waiting, guests } = table;
  const title = tableTitle(table.name);
  const { text, tone } = describeFill(table);
  return (
    <DropZone
      label={title}
      onDropGuest={onDropGuest}
      // The browser lays out only the cards that are in view.
      className={cn(
        "[contain-intrinsic-size:auto_24rem] [content-visibility:auto]",
        isOver(table) && "border-danger",
      )}
    >
      <header className="-my-1 -me-2 flex items-center gap-2">
        <h2 className="min-w-0 flex-1 truncate font-semibold text-lg">{title}</h2>
        <Badge tone={tone}>{text}</Badge>
        <Menu
          label={`خيارات ${title}`}
          items={[
            { label: "الاسم والمقاعد", icon: Pencil, onSelect: onEdit },
            { label: "حذف الطاولة", icon: Trash2, danger: true, onSelect: onDelete },
          ]}
        />
      </header>
      <PartsBar
        parts={[
          { label: "accepted", value: accepted, tone: isOver(table) ? "danger" : "brand" },
          { label: "waiting", value: waiting, tone: "caution" },
          { label: "free", value: freeChairs(table) ?? 0, tone: "neutral" },
        ]}
      />
      <p className="text-muted text-sm">
        المؤكَّد {accepted}
        {size !== null && ` من ${size}`}
        {waiting > 0 && `، وبانتظار الرد ${waiting}`}
      </p>
      <ul className="grid grid-cols-1 gap-1.5 empty:hidden">
        {guests.map((guest) => (
          <GuestButton key={guest.id} guest={guest} onPick={onPick} />
        ))}
      </ul>
    </DropZone>
  );
}
