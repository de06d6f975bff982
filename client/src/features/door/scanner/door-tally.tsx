import { formatDate } from "@shared/basics/dates.ts";
import { countOf, formatNumber, PEOPLE } from "@shared/basics/plural.ts";
import type { DoorGuest } from "@shared/routes/door/staff.ts";
import type { ScannerClient } from "@shared/scanner/scanner-client.ts";
import type { ReactNode } from "react";
import { Progress } from "@/ui/figures.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { GuestRow } from "./guest-row.tsx";

const RECENT = 5;

interface DoorTallyProps {
  client: ScannerClient;
  guests: DoorGuest[];
  zone: string;
  onChoose(guest: DoorGuest): void;
}

/** How many are in, and the last few whom this phone admitted, for a quick undo. */
export function DoorTally({ client, guests, zone, onChoose }: DoorTallyProps): ReactNode {
  const arrived = guests.reduce((total, guest) => total + guest.arrivedSeats, 0);
  const seats = guests.reduce((total, guest) => total + guest.seats, 0);
  const recent = client.admissions().slice(0, RECENT);
  return (
    <Card
      title={`وصل ${formatNumber(arrived)} من ${formatNumber(seats)}`}
      description="من مقاعد كل من لم يعتذر."
    >
      <Progress label="الواصلون" value={arrived} max={seats} tone="good" />
      {recent.length === 0 ? (
        <p className="text-muted text-sm">
          امسح بطاقة المدعو بالكاميرا أو بقارئ الباركود، أو ابحث عن اسمه في الأعلى. أضف هذه الصفحة
          إلى الشاشة الرئيسية لتفتحها بلمسة.
        </p>
      ) : (
        <Rows>
          {recent.map((admission) => {
            const guest = client.guest(admission.guestId);
            const detail = `${countOf(admission.seats, PEOPLE)}، ${formatDate(admission.at, "time", zone)}`;
            return (
              guest && (
                <GuestRow
                  key={admission.scanId}
                  guest={guest}
                  detail={detail}
                  onChoose={onChoose}
                />
              )
            );
          })}
        </Rows>
      )}
    </Card>
  );
}
