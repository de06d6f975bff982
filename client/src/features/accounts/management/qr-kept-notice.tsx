import type { ManagedHost } from "@shared/routes/accounts/fields.ts";
import type { ReactNode } from "react";
import { Notice } from "@/ui/notice.tsx";

/** Shown while a host's QR entry is being turned off. `allowed` is the switch as it now stands. */
export function QrKeptNotice({
  host,
  allowed,
}: {
  host: ManagedHost;
  allowed?: boolean;
}): ReactNode {
  if (allowed || !host.qrAllowed) return null;
  return (
    <Notice tone="caution" title="المناسبة التي فُعّل فيها الباركود تحتفظ به">
      قد يكون وصل مدعويها، فلا يوقفه فيها إلا صاحبها. هذا الإيقاف يمنع تفعيله من الآن فقط.
    </Notice>
  );
}
