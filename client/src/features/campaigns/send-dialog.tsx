import { sendInvitations } from "@shared/routes/campaigns.ts";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Confirm } from "@/ui/dialog.tsx";

export function SendDialog({
  guestIds,
  onClose,
}: {
  guestIds?: string[];
  onClose(): void;
}): ReactNode {
  const { id: eventId } = useEvent();
  const send = useAction(sendInvitations, { success: "بدأ الإرسال", onSuccess: onClose });
  return (
    <Confirm
      title="إرسال الدعوات"
      confirmLabel="أرسل"
      busy={send.isPending}
      onConfirm={() => send.mutate({ eventId, guestIds })}
      onClose={onClose}
    />
  );
}
