import { exportGuests, type GuestFilter } from "@shared/routes/guests/guests.ts";
import type { ReactNode } from "react";
import { download } from "@/api/download.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { PayLinksDialog } from "./pay-links-dialog.tsx";

interface ExportLinksProps {
  filter: GuestFilter;
  format: "xlsx" | "csv";
  onLeave(invoiceId: string): void;
  onClose(): void;
}

/** An export leaves out the links that are not paid for, so it offers to pay for them first. */
export function ExportLinksDialog({
  filter,
  format,
  onLeave,
  onClose,
}: ExportLinksProps): ReactNode {
  const { id: eventId } = useEvent();
  function save(): void {
    onClose();
    void download(exportGuests, { eventId, ...filter, format });
  }
  return (
    <PayLinksDialog
      title="تنزيل القائمة بروابطها"
      choice={filter}
      confirmLabel="تفعيل الروابط وتنزيل الملف"
      alternative={
        <Button variant="outline" onClick={save}>
          تنزيل الملف بلا الروابط غير المفعّلة
        </Button>
      }
      onLeave={onLeave}
      onPaid={save}
      onClose={onClose}
    />
  );
}
