import { countOf, GUESTS, SEATS } from "@shared/plural.ts";
import type { ImportPreview } from "@shared/routes/guest-imports.ts";
import type { ReactNode } from "react";
import { partySize } from "@/features/guests/party-size.ts";
import { Badge } from "@/ui/badge.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Rows } from "@/ui/page.tsx";

export function ReadyGuests({ guests, ready, seats }: ImportPreview): ReactNode {
  return (
    <Card title="هكذا قرأناهم" description={partySize(ready, seats)}>
      <Rows>
        {guests.map((guest) => (
          <li key={guest.phone} className="flex items-center gap-3">
            <div className="min-w-0 flex-1">
              <p className="font-semibold">{guest.name}</p>
              <p className="text-muted text-sm">
                <Ltr>{guest.phone}</Ltr>
                {guest.group && `، ${guest.group}`}
              </p>
            </div>
            <Badge>{countOf(guest.seats, SEATS)}</Badge>
          </li>
        ))}
      </Rows>
      {ready > guests.length && (
        <p className="text-center text-muted text-sm">
          وبعدهم {countOf(ready - guests.length, GUESTS)}
        </p>
      )}
    </Card>
  );
}
