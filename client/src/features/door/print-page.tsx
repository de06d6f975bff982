import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { searchOver } from "@shared/door/search-guests.ts";
import { getPrintList, type PrintedGuest } from "@shared/routes/door/host.ts";
import { Printer, Users } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { useSearch } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { SectionField } from "@/features/sections/section-field.tsx";
import { saveDialog, useResumedDialog } from "@/features/storefront/saved-dialog.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { SearchInput, Select } from "@/ui/field.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { groupName } from "./scan-words.ts";

interface PrintPageProps {
  title: string;
  /** How many guests go to the printer at once. A phone cannot lay out thousands. */
  batch: number;
  /** In place of the plain print button. It is given the guests who would be printed. */
  button?(guests: PrintedGuest[], trip: PaymentTrip): ReactNode;
  children(guests: PrintedGuest[]): ReactNode;
}

const EVERYONE = { query: "", group: -1, confirmedOnly: false };

/** Whom the host had chosen to print before leaving to pay. */
interface SavedChoice {
  filter: typeof EVERYONE & { withoutPhone: boolean };
  sectionId?: string;
  offset: number;
}

export interface PaymentTrip {
  /** The host has just come back from paying. */
  isBack: boolean;
  onLeave(invoiceId: string): void;
}

/** Lets the host choose whom to print. Only its children reach the paper. */
export function PrintPage({ title, batch, button, children }: PrintPageProps): ReactNode {
  const event = useEvent();
  const list = useRead(getPrintList, { eventId: event.id });
  const withoutPhone = new URLSearchParams(useSearch()).get("phone") === "none";
  const [saved] = useResumedDialog<SavedChoice>("print");
  const [filter, setFilter] = useState(saved?.filter ?? { ...EVERYONE, withoutPhone });
  const [sectionId, setSectionId] = useState(saved?.sectionId);
  const [offset, setOffset] = useState(saved?.offset ?? 0);
  const { groups, search } = useMemo(() => {
    const guests = list.data?.guests ?? [];
    return {
      groups: [...new Set(guests.map(({ group }) => group))].sort(),
      search: searchOver(guests),
    };
  }, [list.data]);
  const chosen = search(filter.query)
    .filter((guest) => !sectionId || guest.sectionId === sectionId)
    .filter(({ phoneEnd }) => !(filter.withoutPhone && phoneEnd))
    .filter(
      ({ group, confirmed }) =>
        (filter.group < 0 || group === groups[filter.group]) &&
        (confirmed || !filter.confirmedOnly),
    );

  function changeFilter(change: Partial<typeof filter>): void {
    setFilter({ ...filter, ...change });
    setOffset(0);
  }

  const shown = chosen.slice(offset, offset + batch);
  const trip: PaymentTrip = {
    isBack: !!saved,
    onLeave: (invoiceId) => saveDialog("print", invoiceId, { filter, sectionId, offset }),
  };
  const printButton = button?.(shown, trip) ?? (
    <Button icon={Printer} disabled={chosen.length === 0} onClick={() => print()}>
      طباعة
    </Button>
  );
  return (
    <Page title={title} back={eventPath(event, "door")} actions={printButton}>
      <Card className="print:hidden">
        <SectionField
          value={sectionId}
          onChange={(chosenId) => {
            setSectionId(chosenId);
            setOffset(0);
          }}
        />
        <div className="grid grid-cols-1 gap-3 sm:grid-cols-2">
          <SearchInput
            label="ابحث بالاسم"
            value={filter.query}
            onChange={({ target }) => changeFilter({ query: target.value })}
          />
          <Select
            aria-label="المجموعة"
            value={filter.group}
            onChange={({ target }) => changeFilter({ group: Number(target.value) })}
          >
            <option value={EVERYONE.group}>كل المجموعات</option>
            {groups.map((group, index) => (
              <option key={group} value={index}>
                {groupName(group)}
              </option>
            ))}
          </Select>
        </div>
        <Checkbox
          label="من لا جوال له فقط"
          checked={filter.withoutPhone}
          onChange={({ target }) => changeFilter({ withoutPhone: target.checked })}
        />
        <Checkbox
          label="من أكّد حضوره فقط"
          hint={`المختار الآن: ${countOf(chosen.length, GUESTS)}. المعتذرون لا يُطبعون.`}
          checked={filter.confirmedOnly}
          onChange={({ target }) => changeFilter({ confirmedOnly: target.checked })}
        />
        {chosen.length > batch && (
          <p className="text-center text-muted text-sm">
            القائمة طويلة، فاطبع كل صفحة منها على حدة.
          </p>
        )}
        <Pager total={chosen.length} limit={batch} offset={offset} onChange={setOffset} />
      </Card>
      <Loaded query={list}>
        {() =>
          chosen.length > 0 ? (
            children(shown)
          ) : (
            <Empty
              icon={Users}
              title="لا أحد للطباعة"
              action={
                <ButtonLink href={eventPath(event, "guests")} variant="soft">
                  قائمة المدعوين
                </ButtonLink>
              }
            >
              أضف مدعوين إلى المناسبة، أو غيّر البحث.
            </Empty>
          )
        }
      </Loaded>
    </Page>
  );
}
