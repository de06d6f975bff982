import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { searchOver } from "@shared/door/search-guests.ts";
import type { DoorGuest } from "@shared/routes/door/staff.ts";
import { type ReactNode, useMemo } from "react";
import { Card, Rows } from "@/ui/page.tsx";
import { GuestRow } from "./guest-row.tsx";

const SHOWN = 20;

interface SearchResultsProps {
  guests: DoorGuest[];
  query: string;
  onChoose(guest: DoorGuest): void;
}

export function SearchResults({ guests, query, onChoose }: SearchResultsProps): ReactNode {
  const search = useMemo(() => searchOver(guests), [guests]);
  const matches = search(query);
  return (
    <Card>
      {matches.length === 0 ? (
        <p className="text-center text-muted">
          لم نجده في قائمة هذا الباب. جرّب جزءًا من الاسم، أو آخر أربعة أرقام من الجوال.
        </p>
      ) : (
        <Rows>
          {matches.slice(0, SHOWN).map((guest) => (
            <GuestRow key={guest.id} guest={guest} onChoose={onChoose} />
          ))}
        </Rows>
      )}
      {matches.length > SHOWN && (
        <p className="text-center text-muted text-sm">
          يطابق البحث {countOf(matches.length, GUESTS)}. أكمل الكتابة لتجد من تريد.
        </p>
      )}
    </Card>
  );
}
