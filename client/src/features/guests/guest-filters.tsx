import { listCohosts } from "@shared/routes/cohosts.ts";
import { type GuestFilter, listGroups } from "@shared/routes/guests/guests.ts";
import { DELIVERY_LABELS, RSVP_LABELS } from "@shared/wedding/guest-labels.ts";
import { ListFilter } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { useSections } from "@/features/sections/use-sections.ts";
import { Button } from "@/ui/button.tsx";
import { Field, SearchInput, Select } from "@/ui/field.tsx";

type Facet = Exclude<keyof GuestFilter, "q">;
type Option = [value: GuestFilter[Facet], label: string];

const DELIVERIES: Option[] = [
  ["none", DELIVERY_LABELS.none],
  ["queued", DELIVERY_LABELS.queued],
  ["invited", "كل ما أُرسل"],
  ["sent", "أُرسلت ولم تصل بعد"],
  ["delivered", "وصلت ولم تُقرأ"],
  ["read", DELIVERY_LABELS.read],
  ["unknown", DELIVERY_LABELS.unknown],
  ["failed", DELIVERY_LABELS.failed],
];
const ARRIVALS: Option[] = [
  [true, "وصل"],
  [false, "لم يصل"],
];
const OPT_OUTS: Option[] = [
  [true, "أوقفوا الرسائل"],
  [false, "لم يوقفوها"],
];

interface FiltersProps {
  filter: GuestFilter;
  onChange(filter: GuestFilter): void;
}

export function GuestFilters({ filter, onChange }: FiltersProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const groups = useRead(listGroups, { eventId: useEvent().id }, { enabled: isOpen });
  const names = groups.data?.items.map(({ name }): Option => [name, name]) ?? [];
  const sections = useSections().map(({ id, name }): Option => [id, name]);
  const { id: eventId, cohost } = useEvent();
  const cohosts =
    useRead(listCohosts, { eventId }, { enabled: isOpen && !cohost }).data?.items ?? [];
  const inviters = cohosts.map(({ id, name }): Option => [id, name]);
  const { q, ...facets } = filter;
  const active = Object.values(facets).filter((value) => value !== undefined).length;

  const facet = (key: Facet, label: string, options: Option[]): ReactNode => (
    <Field label={label}>
      <Select
        value={options.findIndex(([value]) => value === filter[key])}
        onChange={({ target }) =>
          onChange({ ...filter, [key]: options[Number(target.value)]?.[0] })
        }
      >
        <option value={-1}>الكل</option>
        {options.map(([value, words], index) => (
          <option key={String(value)} value={index}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );

  return (
    <search className="grid gap-3">
      <div className="flex gap-2">
        <SearchInput
          label="ابحث بالاسم أو الجوال"
          className="flex-1"
          maxLength={120}
          value={q ?? ""}
          onChange={({ target }) => onChange({ ...filter, q: target.value })}
        />
        <Button
          variant={active > 0 ? "soft" : "outline"}
          icon={ListFilter}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          تصفية{active > 0 && ` (${active})`}
        </Button>
      </div>
      {isOpen && (
        <div className="grid grid-cols-2 gap-3 sm:grid-cols-3 lg:grid-cols-5">
          {sections.length > 0 && facet("sectionId", "القسم", [...sections, ["none", "بلا قسم"]])}
          {facet("group", "المجموعة", [...names, ["", "بلا مجموعة"]])}
          {inviters.length > 0 && facet("cohostId", "الداعي", [["none", "أنا"], ...inviters])}
          {facet("delivery", "الدعوة", DELIVERIES)}
          {facet("rsvp", "الرد", Object.entries(RSVP_LABELS))}
          {facet("arrived", "الحضور", ARRIVALS)}
          {facet("optedOut", "إيقاف الرسائل", OPT_OUTS)}
        </div>
      )}
    </search>
  );
}
