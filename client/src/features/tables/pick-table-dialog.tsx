import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { countOf, SEATS } from "@shared/basics/plural.ts";
import type { SeatedGuest, TableView } from "@shared/routes/tables.ts";
import { tableKey, tableTitle } from "@shared/wedding/tables.ts";
import { type ReactNode, useState } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { describeFill, freeChairs } from "./room.ts";

interface PickTableProps {
  guest: SeatedGuest;
  /** The guest with those who share their phone. */
  party: SeatedGuest[];
  tables: TableView[];
  onSeat(guests: SeatedGuest[], name: string): void;
  onClose(): void;
}

export function PickTableDialog({
  guest,
  party,
  tables,
  onSeat,
  onClose,
}: PickTableProps): ReactNode {
  const [together, setTogether] = useState(true);
  const others = party.filter(({ id }) => id !== guest.id);
  const moving = together ? party : [guest];
  const chairs = moving.reduce((sum, each) => sum + each.chairs, 0);
  // Tables with room come first, and among them those where the guest's group sits.
  const rank = (table: TableView): number => {
    if ((freeChairs(table) ?? chairs) < chairs) return 2;
    return guest.group && table.guests.some(({ group }) => group === guest.group) ? 0 : 1;
  };
  const offered = tables
    .filter(({ name }) => moving.some(({ table }) => tableKey(table) !== tableKey(name)))
    .sort((a, b) => rank(a) - rank(b));

  function choose(name: string): void {
    onSeat(moving, name);
    onClose();
  }

  return (
    <Dialog
      title={isolatePhones(guest.name)}
      description={`اختر الطاولة. المطلوب ${countOf(chairs, SEATS)}.`}
      onClose={onClose}
    >
      {others.length > 0 && (
        <Checkbox
          label={`مع ${isolatePhones(others.map(({ name }) => name).join("، "))}`}
          hint="على الجوال نفسه"
          checked={together}
          onChange={({ target }) => setTogether(target.checked)}
        />
      )}
      {guest.table && (
        <Button variant="outline" onClick={() => choose("")}>
          إزالة من {tableTitle(guest.table)}
        </Button>
      )}
      <div className="grid grid-cols-2 gap-2">
        {offered.map((table) => {
          const { text, tone } = describeFill(table);
          const groups = new Set(table.guests.map(({ group }) => group).filter(Boolean));
          return (
            <button
              key={table.name}
              type="button"
              onClick={() => choose(table.name)}
              className="grid grid-cols-1 content-start justify-items-start gap-1 rounded-xl border border-edge p-3 text-start *:max-w-full hover:border-brand"
            >
              <span className="truncate font-semibold">{tableTitle(table.name)}</span>
              <Badge tone={tone}>{text}</Badge>
              <span className="truncate text-muted text-xs">{[...groups].join("، ")}</span>
            </button>
          );
        })}
      </div>
    </Dialog>
  );
}
