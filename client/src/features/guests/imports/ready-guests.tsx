import { countOf, GUESTS, SEATS } from "@shared/basics/plural.ts";
import type { ImportPreview } from "@shared/routes/guests/imports.ts";
import type { ReactNode } from "react";
import { partySize } from "@/features/guests/party-size.ts";
import { Badge } from "@/ui/badge.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Rows } from "@/ui/page.tsx";

export function ReadyGuests({ guests, ready, seats }: ImportPreview): ReactNode {
  return (
    <Card title="هكذا قرأناهم" description={partySize(ready, seats)}>
      <Rows>
        {guests.map((guest) => (
          <li key={guest.phone} className="flex items-center gap-3">
            <div className="min-w-0 flex-1">
              <bdi className="font-semibold">{guest.name}</bdi>
              <Facts>
                <Ltr>{guest.phone}</Ltr>
                <span>{guest.group}</span>
              </Facts>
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
