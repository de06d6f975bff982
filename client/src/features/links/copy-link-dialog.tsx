import type { GuestView } from "@shared/routes/guests/guests.ts";
import { type ReactNode, useState } from "react";
import { site } from "@/api/site.ts";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { PayLinksDialog } from "./pay-links-dialog.tsx";

/** The link is shown once it is paid for: a phone lets a page copy only straight after a tap. */
export function CopyLinkDialog({
  guest,
  onLeave,
  onClose,
}: {
  guest: GuestView;
  onLeave(invoiceId: string): void;
  onClose(): void;
}): ReactNode {
  const [isPaid, setPaid] = useState(guest.linkWorks);
  const title = `رابط ${guest.name}`;
  if (isPaid) {
    return (
      <Dialog
        title={title}
        description={!site.linksUnreachable && "الرابط يعمل الآن، وجاهز للإرسال."}
        onClose={onClose}
      >
        <AddressWarning />

        <Copyable label="رابط الدعوة" text={guest.inviteUrl} />
      </Dialog>
    );
  }
  return (
    <PayLinksDialog
      title={title}
      choice={{ guestIds: [guest.id] }}
      confirmLabel="تفعيل الرابط"
      onLeave={onLeave}
      onPaid={() => setPaid(true)}
      onClose={onClose}
    />
  );
}
