import { getArrivals } from "@shared/routes/door/host.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { OverAdmitted } from "./over-admitted.tsx";
import { RehearsalNotice } from "./rehearsal-notice.tsx";

/** For the overview: seats admitted in a rehearsal, and passes that admitted too many. */
export function DoorWarnings(): ReactNode {
  const { data } = useRead(getArrivals, { eventId: useEvent().id });
  if (!data) return null;
  return (
    <>
      <RehearsalNotice seats={data.rehearsalSeats} />
      <OverAdmitted passes={data.overAdmitted} />
    </>
  );
}
