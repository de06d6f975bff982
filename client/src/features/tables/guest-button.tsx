import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { countOf, SEATS } from "@shared/basics/plural.ts";
import type { SeatedGuest } from "@shared/routes/tables.ts";
import { memo, type ReactNode } from "react";
import { cn } from "@/ui/cn.ts";
import { DRAGGED_GUEST } from "./drop-zone.tsx";

interface GuestButtonProps {
  guest: SeatedGuest;
  onPick(guest: SeatedGuest): void;
}

/** Pressed, it asks for a table. With a mouse it can also be dragged to one. */
export const GuestButton = memo(function GuestButton({
  guest,
  onPick,
}: GuestButtonProps): ReactNode {
  const pending = guest.rsvp === "pending";
  const facts = [countOf(guest.chairs, SEATS), guest.label, guest.group, pending && "بانتظار الرد"];
  return (
    <li draggable onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAGGED_GUEST, guest.id)}>
      <button
        type="button"
        onClick={() => onPick(guest)}
        className={cn(
          "grid min-h-11 w-full grid-cols-1 rounded-xl border px-3 py-1.5 text-start hover:border-brand lg:cursor-grab",
          pending ? "border-edge border-dashed" : "border-line bg-paper",
        )}
      >
        <span className="truncate font-semibold text-[15px]">{isolatePhones(guest.name)}</span>
        <span className="truncate text-muted text-xs">
          {isolatePhones(facts.filter(Boolean).join("، "))}
        </span>
      </button>
    </li>
  );
});
