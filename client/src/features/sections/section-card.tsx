import { formatDate } from "@shared/basics/dates.ts";
import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { getFigures } from "@shared/routes/guests/figures.ts";
import type { SectionView } from "@shared/routes/sections.ts";
import { Image, MessageSquareText, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { missingNames } from "@/features/events/event-state.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Breakdown } from "@/ui/figures.tsx";
import { Menu } from "@/ui/menu.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { DeleteSectionDialog } from "./delete-section-dialog.tsx";
import { SectionForm } from "./section-form.tsx";
import { SECTION_PARAM, seenFrom } from "./use-sections.ts";

export function SectionCard({ section }: { section: SectionView }): ReactNode {
  const event = useEvent();
  const seen = seenFrom(event, section);
  const [task, setTask] = useState<"edit" | "delete">();
  const close = (): void => setTask(undefined);
  const { data: figures } = useRead(getFigures, { eventId: event.id, sectionId: section.id });
  const pathTo = (screen: "message" | "card"): string =>
    `${eventPath(event, screen)}?${SECTION_PARAM}=${section.id}`;
  const menu = (
    <Menu
      label={`خيارات ${section.name}`}
      items={[
        { label: "حذف القسم", icon: Trash2, danger: true, onSelect: () => setTask("delete") },
      ]}
    />
  );
  return (
    <Card title={section.name} actions={menu}>
      <Facts className="-mt-3">
        {seen.startsAt && <span>{formatDate(seen.startsAt, "moment", event.zone)}</span>}
        {seen.venue && <span>{isolatePhones(seen.venue)}</span>}
        {figures && (
          <span>{figures.guests > 0 ? countOf(figures.guests, GUESTS) : "بلا مدعوين بعد"}</span>
        )}
      </Facts>
      {seen.missing.length > 0 && (
        <Notice tone="caution">ينقصه قبل الإرسال: {missingNames(seen)}.</Notice>
      )}
      {figures && figures.guests > 0 && (
        <Breakdown
          parts={[
            { label: "سيحضرون", value: figures.accepted, tone: "good" },
            { label: "اعتذروا", value: figures.declined, tone: "warning" },
            {
              label: "لم يردّوا بعد",
              value: figures.guests - figures.accepted - figures.declined,
              tone: "neutral",
            },
          ]}
        />
      )}
      <div className="grid grid-cols-3 gap-2 *:px-2">
        <Button variant="soft" icon={Pencil} onClick={() => setTask("edit")}>
          تعديل
        </Button>
        <ButtonLink href={pathTo("message")} variant="outline" icon={MessageSquareText}>
          النص
        </ButtonLink>
        <ButtonLink href={pathTo("card")} variant="outline" icon={Image}>
          البطاقة
        </ButtonLink>
      </div>
      {task === "edit" && <SectionForm section={section} onClose={close} />}
      {task === "delete" && <DeleteSectionDialog section={section} onClose={close} />}
    </Card>
  );
}
