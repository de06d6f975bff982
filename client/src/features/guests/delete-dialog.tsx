import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { deleteGuests } from "@shared/routes/guests/selections.ts";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { ConfirmAction } from "@/ui/confirm-action.tsx";

interface DeleteProps {
  guestIds: string[];
  name?: string;
  onDeleted(): void;
  onClose(): void;
}

export function DeleteDialog({ guestIds, name, onDeleted, onClose }: DeleteProps): ReactNode {
  const { id: eventId } = useEvent();
  return (
    <ConfirmAction
      danger
      title={`حذف ${name ?? `المحدَّدين (${countOf(guestIds.length, GUESTS)})`}؟`}
      description="يتوقف رابط الدعوة وبطاقة الدخول. الدعوات التي لم تُرسل بعد تُلغى ويعود رصيدها، إلا ما دُفع لتفعيل رابطه."
      confirmLabel="نعم، احذف"
      route={deleteGuests}
      args={{ eventId, guestIds }}
      success="تم الحذف"
      onSuccess={onDeleted}
      onClose={onClose}
    />
  );
}
