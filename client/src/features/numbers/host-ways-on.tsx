import { listEvents } from "@shared/routes/events.ts";
import { listNumbers } from "@shared/routes/numbers/numbers.ts";
import { Hand, Send } from "lucide-react";
import { type ReactNode, use } from "react";
import { useRead } from "@/api/hooks.ts";
import { CurrentEvent, eventPath } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";

/** How a host's invitations can leave without a number of their own. */
export function HostWaysOn(): ReactNode {
  const current = use(CurrentEvent);
  const events = useRead(listEvents, {}, { enabled: !current });
  const numbers = useRead(listNumbers, {});
  const event = current ?? events.data?.items.find(({ phase }) => phase === "upcoming");
  const sendPage = event ? eventPath(event, "send") : "/dashboard";
  return (
    <>
      {numbers.data?.usesSharedNumber && (
        <ButtonLink href={sendPage} variant="outline" icon={Send}>
          أرسل من رقم المنصة
        </ButtonLink>
      )}
      <ButtonLink href={sendPage} variant="outline" icon={Hand}>
        أرسلها بنفسي
      </ButtonLink>
      <p className="text-center text-muted text-sm">
        اختر «أرسلها بنفسي» في صفحة الإرسال: نجهّز رسالة كل مدعو وترسلها من واتساب بلمسة.
      </p>
    </>
  );
}
