import { getFigures } from "@shared/routes/guests/figures.ts";
import { listSections } from "@shared/routes/sections.ts";
import type { ReactNode } from "react";
import { useRoute, useSearchParams } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Select } from "@/ui/field.tsx";
import { Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { PrintedTables } from "./printed-tables.tsx";
import { RoomTables } from "./room-tables.tsx";

const NO_SECTION = "none";

export function TablesPage(): ReactNode {
  const event = useEvent();
  const path = eventPath(event, "tables");
  const [printing] = useRoute(`${path}/print`);
  const [params, setParams] = useSearchParams();
  const sections = useRead(listSections, { eventId: event.id });
  const figures = useRead(getFigures, { eventId: event.id });

  return (
    <Loaded query={sections}>
      {({ items }) => {
        const chosen = params.get("section");
        const section =
          chosen === NO_SECTION ? undefined : (items.find(({ id }) => id === chosen) ?? items[0]);
        const value = section?.id ?? NO_SECTION;
        const room = { eventId: event.id, sectionId: section?.id };
        if (printing) {
          const back = `${path}?section=${value}`;
          return <PrintedTables room={room} sectionName={section?.name} back={back} />;
        }
        const inSections = items.reduce((sum, { guests }) => sum + guests, 0);
        const someHaveNoSection = (figures.data?.guests ?? 0) > inSections;
        return (
          <Page
            title="الطاولات"
            description="نحسب المقاعد المؤكَّدة، ونحجز لمن لم يرد كل مقاعده. المعتذر والاحتياط بلا مقعد."
          >
            {items.length > 0 && (
              <Select
                aria-label="القسم"
                value={value}
                onChange={({ target }) => setParams({ section: target.value }, { replace: true })}
              >
                {items.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
                {(someHaveNoSection || !section) && <option value={NO_SECTION}>بلا قسم</option>}
              </Select>
            )}
            <RoomTables key={value} room={room} printPath={`${path}/print?section=${value}`} />
          </Page>
        );
      }}
    </Loaded>
  );
}
