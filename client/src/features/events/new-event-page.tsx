import { DEFAULT_ZONE } from "@shared/basics/dates.ts";
import { ZONES } from "@shared/basics/zones.ts";
import { createEvent, type updateEvent } from "@shared/routes/events.ts";
import { DEFAULT_DURATION_HOURS } from "@shared/wedding/event-rules.ts";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { useMe } from "@/api/use-me.ts";
import { Form, type RouteForm, useRouteForm } from "@/ui/form.tsx";
import { Page } from "@/ui/page.tsx";
import { EventFields } from "./event-fields.tsx";
import { eventPath } from "./use-event.ts";

export function NewEventPage(): ReactNode {
  const me = useMe();
  const [, navigate] = useLocation();
  const ownZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const form = useRouteForm(createEvent, {
    defaultValues: {
      sender: me.name,
      zone: ownZone in ZONES ? ownZone : DEFAULT_ZONE,
      durationHours: DEFAULT_DURATION_HOURS,
      venue: me.lockedVenue ?? "",
      qrEntry: false,
    },
    onSuccess: (event) => navigate(eventPath(event, "guests"), { replace: true }),
  });
  return (
    <Page
      title="مناسبة جديدة"
      description="اكتب ما تعرفه الآن، وأكمل الباقي متى شئت."
      back="/dashboard"
    >
      <Form form={form} submitLabel="حفظ وإضافة المدعوين">
        <EventFields form={form as unknown as RouteForm<typeof updateEvent>} />
      </Form>
    </Page>
  );
}
