import { getChairs } from "@shared/routes/chairs.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { onDemand } from "@/ui/on-demand.tsx";
import { Card } from "@/ui/page.tsx";

const ReserveOffer = onDemand(async () => (await import("./reserve-offer.tsx")).ReserveOffer);
const Rooms = onDemand(async () => (await import("./rooms.tsx")).Rooms);

/** For the event's first screen. It shows nothing until there is a capacity. */
export function ChairsSummary(): ReactNode {
  const event = useEvent();
  const chairs = useRead(getChairs, { eventId: event.id }).data;
  if (!chairs?.rooms.length) return null;
  const more = (
    <ButtonLink href={eventPath(event, "chairs")} variant="ghost">
      الاحتياط
    </ButtonLink>
  );
  return (
    <Card title="المقاعد" actions={more}>
      <ReserveOffer chairs={chairs} />
      <Rooms rooms={chairs.rooms} />
    </Card>
  );
}
