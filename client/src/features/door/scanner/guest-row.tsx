import { countOf, SEATS } from "@shared/basics/plural.ts";
import { seatsLeft } from "@shared/door/rules.ts";
import type { DoorGuest } from "@shared/routes/door/staff.ts";
import { tableTitle } from "@shared/wedding/tables.ts";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";

export function ArrivalBadge({ guest }: { guest: DoorGuest }): ReactNode {
  const { seats, arrivedSeats } = guest;
  if (arrivedSeats === 0) {
    return seats === 0 ? (
      <Badge tone="danger">اعتذر</Badge>
    ) : (
      <Badge>{countOf(seats, SEATS)}</Badge>
    );
  }
  return (
    <Badge tone={seatsLeft(guest) > 0 ? "caution" : "good"}>
      دخل {arrivedSeats} من {seats}
    </Badge>
  );
}

/** The details that distinguish two guests with the same name. */
export function distinguishingDetails(guest: DoorGuest): string {
  const table = guest.table && tableTitle(guest.table);
  const phone = guest.phoneEnd ? `الجوال ينتهي بـ ${guest.phoneEnd}` : "بلا جوال";
  return [table, guest.group, phone].filter(Boolean).join("، ");
}

interface GuestRowProps {
  guest: DoorGuest;
  detail?: string;
  onChoose(guest: DoorGuest): void;
}

export function GuestRow({ guest, detail, onChoose }: GuestRowProps): ReactNode {
  return (
    <li>
      <button
        type="button"
        className="flex min-h-11 w-full items-center gap-3 text-start"
        onClick={() => onChoose(guest)}
      >
        <span className="min-w-0 flex-1">
          <b className="block">{guest.name}</b>
          <span className="block text-muted text-sm">{detail ?? distinguishingDetails(guest)}</span>
        </span>
        <ArrivalBadge guest={guest} />
      </button>
    </li>
  );
}
