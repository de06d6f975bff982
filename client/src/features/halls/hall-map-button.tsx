import { MapPin } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { useHallLook } from "./use-hall-look.ts";

/** Offers a hall's client the hall's own map link, unless it is the one that they have. */
export function HallMapButton({
  current,
  onUse,
}: {
  current?: string;
  onUse(mapUrl: string): void;
}): ReactNode {
  const hall = useHallLook();
  if (!hall?.mapUrl || hall.mapUrl === current) return null;
  return (
    <Button variant="soft" icon={MapPin} onClick={() => onUse(hall.mapUrl)}>
      استخدام موقع {hall.venue}
    </Button>
  );
}
