import { formatDate } from "@shared/basics/dates.ts";
import { MAX_SEATS } from "@shared/basics/domain.ts";
import { countOf, PEOPLE } from "@shared/basics/plural.ts";
import type { AdmitOptions } from "@shared/door/rules.ts";
import { seatsLeft } from "@shared/door/rules.ts";
import type { DoorGuest } from "@shared/routes/door/staff.ts";
import type { Admission } from "@shared/scanner/offline-store.ts";
import { Check, ShieldAlert, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Notice } from "@/ui/notice.tsx";
import { ArrivalBadge, distinguishingDetails } from "./guest-row.tsx";
import { SeatStepper } from "./seat-stepper.tsx";

interface GuestDialogProps {
  guest: DoorGuest;
  zone: string;
  admissions: Admission[];
  onAdmit(asked: AdmitOptions): void;
  onUndo(scanId: string, keep: number): void;
  onClose(): void;
}

/** Admits a guest without a pass, lets in more than the pass holds, or takes an admission back. */
export function GuestDialog(props: GuestDialogProps): ReactNode {
  const { guest, zone, admissions, onAdmit, onUndo, onClose } = props;
  const left = seatsLeft(guest);
  const [wanted, setWanted] = useState<number>();
  const [note, setNote] = useState("");
  // An override counts only seats beyond the pass, so that the log shows them apart.
  const most = left || MAX_SEATS;
  const seats = Math.min(wanted ?? Math.max(1, left), most);

  return (
    <Dialog title={guest.name} description={distinguishingDetails(guest)} onClose={onClose}>
      <div>
        <ArrivalBadge guest={guest} />
      </div>
      {left === 0 && (
        <Notice tone="warning" title="لا مقاعد باقية على هذه البطاقة">
          يمكنك السماح بالدخول استثناءً، وسيراه الداعي في السجل.
        </Notice>
      )}
      <SeatStepper seats={seats} most={most} onChange={setWanted} />
      {left > 0 ? (
        <Button icon={Check} className="min-h-14" onClick={() => onAdmit({ seats })}>
          تسجيل الوصول
        </Button>
      ) : (
        <>
          <Field label="السبب (اختياري)">
            <Input maxLength={120} value={note} onChange={(event) => setNote(event.target.value)} />
          </Field>
          <Button
            variant="danger"
            icon={ShieldAlert}
            onClick={() => onAdmit({ seats, note, override: true })}
          >
            السماح استثناءً
          </Button>
        </>
      )}
      {admissions.map((admission) => (
        <Button
          key={admission.scanId}
          variant="outline"
          icon={Undo2}
          onClick={() => onUndo(admission.scanId, 0)}
        >
          إلغاء دخول {formatDate(admission.at, "time", zone)} ({countOf(admission.seats, PEOPLE)})
        </Button>
      ))}
    </Dialog>
  );
}
