import { countOf, SEATS } from "@shared/basics/plural.ts";
import type { PreviewGuest, RowFix } from "@shared/routes/guests/imports.ts";
import { Pencil, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useSections } from "@/features/sections/use-sections.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button, IconButton } from "@/ui/button.tsx";
import { Facts } from "@/ui/facts.tsx";
import { PhoneFacts } from "../phone-sharing.tsx";
import { RowDialog } from "./row-dialog.tsx";

interface RowProps {
  guest: PreviewGuest;
  /** Spells out its warnings, with the buttons that settle them. */
  explained?: boolean;
  onFix(fix: RowFix): void;
}

/** A guest who will be added, named as the invitation will name them. */
export function PreviewRow({ guest, explained, onFix }: RowProps): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const { key, warnings } = guest;
  const section = useSections().find(({ id }) => id === guest.sectionId);
  const greeted = `${guest.title} ${guest.name}`.trim();

  return (
    <li className="grid grid-cols-1 gap-2">
      <div className="flex items-center gap-2">
        <div className="min-w-0 flex-1">
          <bdi className="font-semibold">{greeted}</bdi>
          <Facts>
            <PhoneFacts guest={guest} />
            {section && <bdi>قسم {section.name}</bdi>}
            {guest.group && <bdi>{guest.group}</bdi>}
            {guest.note && <bdi className="line-clamp-1">ملاحظة: {guest.note}</bdi>}
          </Facts>
        </div>
        {!explained && warnings.length > 0 && (
          <TriangleAlert role="img" aria-label="يستحق نظرة" size={18} className="text-caution" />
        )}
        <Badge>{countOf(guest.seats, SEATS)}</Badge>
        {!explained && (
          <IconButton
            icon={Pencil}
            label={`تعديل ${greeted}`}
            className="-me-2"
            onClick={() => setEditing(true)}
          />
        )}
      </div>
      {explained && (
        <>
          {warnings.map(({ code, message }) => (
            <p key={code} className="text-caution text-sm">
              {message}
            </p>
          ))}
          <div className="flex items-center gap-1.5">
            <Button variant="soft" className="px-3" onClick={() => onFix({ key, checked: true })}>
              صحيح هكذا
            </Button>
            <Button variant="ghost" className="px-3" icon={Pencil} onClick={() => setEditing(true)}>
              تعديل
            </Button>
            <span className="ms-auto text-muted text-xs">الصف {guest.row}</span>
          </div>
        </>
      )}
      {isEditing && <RowDialog guest={guest} onFix={onFix} onClose={() => setEditing(false)} />}
    </li>
  );
}
