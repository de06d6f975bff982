import { countOf, GUESTS } from "@shared/plural.ts";
import { deleteGuests } from "@shared/routes/guest-selections.ts";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Confirm } from "@/ui/dialog.tsx";

interface DeleteProps {
  guestIds: string[];
  name?: string;
  onDeleted(): void;
  onClose(): void;
}

export function DeleteDialog({ guestIds, name, onDeleted, onClose }: DeleteProps): ReactNode {
  const { id: eventId } = useEvent();
  const remove = useAction(deleteGuests, {
    success: "تم الحذف",
    onSuccess() {
      onDeleted();
      onClose();
    },
  });
  return (
    <Confirm
      danger
      title={`حذف ${name ?? `المحدَّدين (${countOf(guestIds.length, GUESTS)})`}؟`}
      description="يتوقف رابط الدعوة وبطاقة الدخول. الدعوات التي لم تُرسل بعد تُلغى ويعود رصيدها."
      confirmLabel="نعم، احذف"
      busy={remove.isPending}
      onConfirm={() => remove.mutate({ eventId, guestIds })}
      onClose={onClose}
    />
  );
}
