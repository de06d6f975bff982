import { type DragEvent, type ReactNode, useState } from "react";
import { cn } from "@/ui/cn.ts";

/** The type under which a drag carries a guest's id. */
export const DRAGGED_GUEST = "application/x-guest";

interface DropZoneProps {
  label: string;
  onDropGuest(guestId: string): void;
  className?: string;
  children: ReactNode;
}

/** A card that takes dragged guests. */
export function DropZone({ label, onDropGuest, className, children }: DropZoneProps): ReactNode {
  const [hovered, setHovered] = useState(false);

  function offer(event: DragEvent): void {
    if (!event.dataTransfer.types.includes(DRAGGED_GUEST)) return;
    event.preventDefault();
    setHovered(true);
  }

  function take(event: DragEvent): void {
    event.preventDefault();
    setHovered(false);
    onDropGuest(event.dataTransfer.getData(DRAGGED_GUEST));
  }

  return (
    <section
      aria-label={label}
      onDragOver={offer}
      onDragLeave={() => setHovered(false)}
      onDrop={take}
      className={cn(
        "grid min-w-0 grid-cols-1 content-start gap-3 rounded-3xl border border-line bg-white p-4",
        className,
        hovered && "border-brand bg-brand-soft",
      )}
    >
      {children}
    </section>
  );
}
