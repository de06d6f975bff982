import {
  GUESTS_A_PAGE,
  type ImportChoices,
  type ImportPreview,
  PROBLEMS_A_PAGE,
  type RowFix,
} from "@shared/routes/guests/imports.ts";
import type { ReactNode } from "react";
import { partySize } from "@/features/guests/party-size.ts";
import { Card, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { PreviewRow } from "./preview-row.tsx";

interface GuestsProps {
  preview: ImportPreview;
  choices: ImportChoices;
  onFix(fix: RowFix): void;
  onRevise(change: Partial<ImportChoices>): void;
}

export function DoubtfulGuests({ preview, choices, onFix, onRevise }: GuestsProps): ReactNode {
  return (
    <Card title="صفوف تستحق نظرة" description="سنضيفها كما تظهر هنا، لكننا لم نتأكد منها.">
      <Rows>
        {preview.doubtful.map((guest) => (
          <PreviewRow key={guest.key} guest={guest} explained onFix={onFix} />
        ))}
      </Rows>
      <Pager
        total={preview.doubtfulCount}
        limit={PROBLEMS_A_PAGE}
        offset={choices.doubtfulOffset}
        onChange={(doubtfulOffset) => onRevise({ doubtfulOffset })}
      />
    </Card>
  );
}

export function ReadyGuests({ preview, choices, onFix, onRevise }: GuestsProps): ReactNode {
  return (
    <Card title="هكذا تظهر أسماؤهم في الدعوة" description={partySize(preview.ready, preview.seats)}>
      <Rows>
        {preview.guests.map((guest) => (
          <PreviewRow key={guest.key} guest={guest} onFix={onFix} />
        ))}
      </Rows>
      <Pager
        total={preview.ready}
        limit={GUESTS_A_PAGE}
        offset={choices.guestOffset}
        onChange={(guestOffset) => onRevise({ guestOffset })}
      />
    </Card>
  );
}
