import { MAX_SEATS } from "@shared/basics/domain.ts";
import { GUEST_TEXT_LIMITS } from "@shared/wedding/guest-rules.ts";
import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { SeatStepper } from "./seat-stepper.tsx";

interface WalkInDialogProps {
  /** What staff had searched for in vain. */
  searched: string;
  onAdmit(name: string, seats: number): void;
  onClose(): void;
}

export function WalkInDialog({ searched, onAdmit, onClose }: WalkInDialogProps): ReactNode {
  const [name, setName] = useState(searched);
  const [seats, setSeats] = useState(1);
  return (
    <Dialog title="ضيف بلا دعوة" description="يرى الداعي اسمه في سجل الباب." onClose={onClose}>
      <Field label="الاسم">
        <Input
          autoComplete="off"
          maxLength={GUEST_TEXT_LIMITS.name}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <SeatStepper seats={seats} most={MAX_SEATS} onChange={setSeats} />
      <Button
        icon={Check}
        className="min-h-14"
        disabled={!name.trim()}
        onClick={() => onAdmit(name, seats)}
      >
        تسجيل الوصول
      </Button>
    </Dialog>
  );
}
