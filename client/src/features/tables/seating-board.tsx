import { foldText } from "@shared/basics/arabic.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import type { SeatedGuest, Seating } from "@shared/routes/tables.ts";
import { tableKey, tableTitle } from "@shared/wedding/tables.ts";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { Segmented } from "@/ui/choice.tsx";
import { cn } from "@/ui/cn.ts";
import { SearchInput } from "@/ui/field.tsx";
import { Pager } from "@/ui/pager.tsx";
import type { DialogSlot } from "@/ui/use-dialog.ts";
import { DropZone } from "./drop-zone.tsx";
import { GuestButton } from "./guest-button.tsx";
import { PickTableDialog } from "./pick-table-dialog.tsx";
import { isOver, type Room } from "./room.ts";
import { TableCard } from "./table-card.tsx";
import { DeleteTablesDialog, EditTablesDialog } from "./table-dialogs.tsx";
import type { Moves } from "./use-moves.ts";

interface BoardProps {
  room: Room;
  seating: Seating;
  moves: Moves;
  dialog: DialogSlot;
}

type View = "unseated" | "tables" | "over";

const GUESTS_A_PAGE = 40;
const TABLES_A_PAGE = 100;

/** A wide screen has those with no table beside the tables. A phone shows one or the other. */
export function SeatingBoard({ room, seating, moves, dialog }: BoardProps): ReactNode {
  const [view, setView] = useState<View>(seating.unseated.length > 0 ? "unseated" : "tables");
  const [picked, setPicked] = useState<SeatedGuest>();
  const [query, setQuery] = useState("");
  const sought = useDeferredValue(query);
  const found = useMemo(() => search(seating, sought), [seating, sought]);
  const over = found.tables.filter(isOver);
  // Beside those with no table all tables stay, so that whoever is found can be dragged to any.
  const shown = { unseated: seating.tables, tables: found.tables, over };
  const everyone = [...seating.unseated, ...seating.tables.flatMap(({ guests }) => guests)];
  const partyOf = (guest: SeatedGuest): SeatedGuest[] =>
    everyone.filter(({ party }) => party === guest.party);

  /** Those of the party who were with the guest come along. */
  function drop(guestId: string, name: string): void {
    const guest = everyone.find(({ id }) => id === guestId);
    if (!guest || tableKey(guest.table) === tableKey(name)) return;
    const together = partyOf(guest).filter(({ table }) => table === guest.table);
    moves.seat(together, name);
  }

  return (
    <>
      <SearchInput
        label="ابحث باسم أو مجموعة أو طاولة"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <Segmented<View>
        label="العرض"
        value={view}
        options={{
          unseated: `بلا طاولة (${formatNumber(found.unseated.length)})`,
          tables: `الطاولات (${formatNumber(found.tables.length)})`,
          over: `الزائدة (${formatNumber(over.length)})`,
        }}
        onChange={setView}
      />
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[17rem_1fr]">
        <DropZone
          label="بلا طاولة"
          onDropGuest={(guestId) => drop(guestId, "")}
          className={cn(
            "lg:sticky lg:top-4 lg:max-h-[calc(100dvh-2rem)] lg:overflow-y-auto",
            view !== "unseated" && "max-lg:hidden",
          )}
        >
          <h2 className="font-semibold text-lg max-lg:hidden">بلا طاولة</h2>
          <p className="text-muted text-sm">
            {found.unseated.length === 0 ? "لا أحد هنا." : "اضغط الاسم لتختار طاولته."}
            <span className="max-lg:hidden"> يمكنك سحب الأسماء بين الطاولات.</span>
          </p>
          <Paged key={sought} items={found.unseated} limit={GUESTS_A_PAGE}>
            {(guests) => (
              <ul className="grid grid-cols-1 gap-1.5">
                {guests.map((guest) => (
                  <GuestButton key={guest.id} guest={guest} onPick={setPicked} />
                ))}
              </ul>
            )}
          </Paged>
        </DropZone>
        <div className={cn("grid grid-cols-1 gap-4", view === "unseated" && "max-lg:hidden")}>
          <Paged items={shown[view]} limit={TABLES_A_PAGE}>
            {(tables) => (
              <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
                {tables.length === 0 && <p className="p-4 text-muted">لا طاولات هنا.</p>}
                {tables.map((table) => {
                  const task = { room, tables: [table], onClose: dialog.close };
                  const question = `حذف ${tableTitle(table.name)}؟`;
                  return (
                    <TableCard
                      key={table.name}
                      table={table}
                      onPick={setPicked}
                      onDropGuest={(guestId) => drop(guestId, table.name)}
                      onEdit={() => dialog.open(<EditTablesDialog {...task} />)}
                      onDelete={() =>
                        dialog.open(<DeleteTablesDialog {...task} title={question} />)
                      }
                    />
                  );
                })}
              </div>
            )}
          </Paged>
        </div>
      </div>
      {picked && (
        <PickTableDialog
          guest={picked}
          party={partyOf(picked)}
          tables={seating.tables}
          onSeat={moves.seat}
          onClose={() => setPicked(undefined)}
        />
      )}
    </>
  );
}

/** A table is found by its name or by anyone at it. */
function search({ tables, unseated }: Seating, query: string): Omit<Seating, "passesSent"> {
  if (!query.trim()) return { tables, unseated };
  const words = foldText(query).split(" ");
  const matches = (...texts: string[]): boolean => {
    const text = foldText(texts.join(" "));
    return words.every((word) => text.includes(word));
  };
  const isSought = ({ name, label, group }: SeatedGuest): boolean => matches(name, label, group);
  const found = tables.filter(
    ({ name, guests }) => matches(tableTitle(name)) || guests.some(isSought),
  );
  return { tables: found, unseated: unseated.filter(isSought) };
}

interface PagedProps<Item> {
  items: Item[];
  limit: number;
  children(page: Item[]): ReactNode;
}

/** The list shrinks as people are seated, so a page that has emptied gives way to the last. */
function Paged<Item>({ items, limit, children }: PagedProps<Item>): ReactNode {
  const [chosen, setChosen] = useState(0);
  const offset = Math.min(chosen, limit * Math.max(0, Math.ceil(items.length / limit) - 1));
  return (
    <>
      {children(items.slice(offset, offset + limit))}
      <Pager total={items.length} limit={limit} offset={offset} onChange={setChosen} />
    </>
  );
}
