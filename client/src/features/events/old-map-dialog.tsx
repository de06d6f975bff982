import type { ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";

interface OldMapDialogProps {
  mapUrl: string;
  /** Given the link to save, which is empty when the host removes it. */
  onChoose(mapUrl: string): void;
  onClose(): void;
}

/** The venue has changed and its map link has not. */
export function OldMapDialog({ mapUrl, onChoose, onClose }: OldMapDialogProps): ReactNode {
  return (
    <Dialog
      title="هل ما زال رابط الخريطة صحيحًا؟"
      description="تغيّر المكان وبقي رابطه السابق، وقد يقود المدعوين إلى المكان القديم."
      onClose={onClose}
    >
      <a
        dir="ltr"
        href={mapUrl}
        target="_blank"
        rel="noreferrer"
        className="truncate py-2.5 text-brand-deep underline"
      >
        {mapUrl}
      </a>
      <div className="grid gap-2">
        <Button onClick={onClose}>سأضع رابطًا جديدًا</Button>
        <Button variant="outline" onClick={() => onChoose("")}>
          حذف الرابط
        </Button>
        <Button variant="outline" onClick={() => onChoose(mapUrl)}>
          الرابط صحيح
        </Button>
      </div>
    </Dialog>
  );
}
