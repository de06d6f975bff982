import type { GuestFilter } from "@shared/routes/guests/guests.ts";
import type { ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { PayLinksDialog } from "./pay-links-dialog.tsx";

interface ExportLinksProps {
  filter: GuestFilter;
  onSave(): void;
  onClose(): void;
}

/** An export leaves out the links that are not paid for, so it offers to pay for them first. */
export function ExportLinksDialog({ filter, onSave, onClose }: ExportLinksProps): ReactNode {
  function save(): void {
    onClose();
    onSave();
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
      onPaid={save}
      onClose={onClose}
    />
  );
}
