import { formatNumber } from "@shared/basics/plural.ts";
import { type GuestFilter, listGuests } from "@shared/routes/guests/guests.ts";
import { listGuestIds } from "@shared/routes/guests/selections.ts";
import { SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { Card } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { useDebounced } from "@/ui/use-debounced.ts";
import { GuestRow } from "./guest-row.tsx";
import type { GuestTask } from "./guest-task.tsx";
import { SelectionBar } from "./selection-bar.tsx";

const PAGE = 50;

interface ListProps {
  filter: GuestFilter;
  onTask(task: GuestTask): void;
  onShowAll(): void;
}

/** One page of the guests. A selection lasts across pages and searches. */
export function GuestList({ filter: typed, onTask, onShowAll }: ListProps): ReactNode {
  const { id: eventId } = useEvent();
  const filter = useDebounced(typed);
  const [place, setPlace] = useState({ filter, offset: 0 });
  const paging = { limit: PAGE, offset: place.filter === filter ? place.offset : 0 };
  const query = useRead(listGuests, { eventId, ...filter, ...paging }, { keepPrevious: true });
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const selectAll = useAction(listGuestIds, {
    onSuccess: ({ items }) => setSelected(new Set(items)),
  });

  // The last page may have emptied.
  if (paging.offset > 0 && query.data?.items.length === 0) setPlace({ filter, offset: 0 });

  function setOffset(offset: number): void {
    setPlace({ filter, offset });
    scrollTo(0, 0);
  }

  function select(guestId: string, isSelected: boolean): void {
    const next = new Set(selected);
    if (isSelected) next.add(guestId);
    else next.delete(guestId);
    setSelected(next);
  }

  return (
    <Loaded query={query}>
      {({ items, total }) => (
        <>
          <Card className="gap-0 px-1 py-2 sm:px-3">
            {total === 0 ? (
              <Empty
                icon={SearchX}
                title="لا أحد يطابق بحثك"
                action={
                  <Button variant="soft" onClick={onShowAll}>
                    عرض الجميع
                  </Button>
                }
              >
                جرّب جزءًا من الاسم أو آخر أرقام الجوال، أو خفّف التصفية.
              </Empty>
            ) : (
              <Checkbox
                label={`تحديد الكل (${formatNumber(total)})`}
                className="px-3 pb-1 text-muted"
                checked={
                  selectAll.isPending ||
                  (selected.size >= total && items.every(({ id }) => selected.has(id)))
                }
                onChange={({ target }) =>
                  target.checked ? selectAll.mutate({ eventId, ...filter }) : setSelected(new Set())
                }
              />
            )}
            <ul aria-label="قائمة المدعوين">
              {items.map((guest) => (
                <GuestRow
                  key={guest.id}
                  guest={guest}
                  isSelected={selected.has(guest.id)}
                  onSelect={(isSelected) => select(guest.id, isSelected)}
                  onTask={onTask}
                />
              ))}
            </ul>
          </Card>
          <Pager total={total} {...paging} onChange={setOffset} />
          {selected.size > 0 && (
            <SelectionBar
              guestIds={[...selected]}
              onTask={onTask}
              onClear={() => setSelected(new Set())}
            />
          )}
        </>
      )}
    </Loaded>
  );
}
