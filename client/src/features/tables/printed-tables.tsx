import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { getSeating, type SeatedGuest } from "@shared/routes/tables.ts";
import { tableTitle } from "@shared/wedding/tables.ts";
import { Printer } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { cn } from "@/ui/cn.ts";
import { Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import type { Room } from "./room.ts";

interface PrintedTablesProps {
  room: Room;
  sectionName?: string;
  back: string;
}

/** For the hall's staff, so it has neither private labels nor phones. */
export function PrintedTables({ room, sectionName, back }: PrintedTablesProps): ReactNode {
  const { title } = useEvent();
  const seating = useRead(getSeating, room);
  const [apart, setApart] = useState(false);
  const printButton = (
    <Button icon={Printer} disabled={!seating.data} onClick={() => print()}>
      طباعة
    </Button>
  );
  return (
    <Page title="كشف الطاولات" back={back} actions={printButton}>
      <Checkbox
        label="كل طاولة في صفحة"
        className="print:hidden"
        checked={apart}
        onChange={({ target }) => setApart(target.checked)}
      />
      <p className="font-bold font-display text-2xl">
        {isolatePhones(sectionName ? `${title}، ${sectionName}` : title)}
      </p>
      <Loaded query={seating}>
        {({ tables, unseated }) => (
          <div className={cn("gap-4", apart ? "*:not-last:break-after-page" : "sm:columns-2")}>
            {tables.map(({ name, guests }) => (
              <Names key={name} title={tableTitle(name)} guests={guests} />
            ))}
            <Names title="بلا طاولة" guests={unseated} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function Names({ title, guests }: { title: string; guests: SeatedGuest[] }): ReactNode {
  if (guests.length === 0) return null;
  return (
    <table className="mb-4 w-full break-inside-avoid bg-white text-sm **:[td,th]:border **:[td,th]:border-edge **:[td,th]:px-2 **:[td,th]:py-1 **:[td,th]:text-start">
      <thead className="bg-brand-soft">
        <tr>
          <th className="text-base">{title}</th>
          <th className="w-16">المقاعد</th>
        </tr>
      </thead>
      <tbody>
        {guests.map(({ id, name, rsvp, chairs }) => (
          <tr key={id} className="break-inside-avoid">
            <td className="wrap-anywhere">
              {isolatePhones(name)}
              {rsvp === "pending" && <span className="text-muted"> (بانتظار الرد)</span>}
            </td>
            <td>{chairs}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
