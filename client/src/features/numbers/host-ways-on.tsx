import { listEvents } from "@shared/routes/events.ts";
import { Hand, Send } from "lucide-react";
import { type ReactNode, use } from "react";
import { useRead } from "@/api/hooks.ts";
import { describePlatformWay, useSendingWays } from "@/api/use-sending-ways.ts";
import { inviteByHandPath } from "@/features/events/invite-by-hand-path.ts";
import { CurrentEvent, eventPath } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";

/** How a host's invitations can leave without a number of their own. */
export function HostWaysOn(): ReactNode {
  const current = use(CurrentEvent);
  const events = useRead(listEvents, {}, { enabled: !current });
  const platformSends = !!describePlatformWay(useSendingWays());
  const event = current ?? events.data?.items.find(({ phase }) => phase === "upcoming");
  const sendPage = event ? eventPath(event, "send") : "/dashboard";
  return (
    <>
      {platformSends && (
        <ButtonLink href={sendPage} variant="outline" icon={Send}>
          أرسل من رقم المنصة
        </ButtonLink>
      )}
      <ButtonLink
        href={event ? inviteByHandPath(event) : "/dashboard"}
        variant="outline"
        icon={Hand}
      >
        أرسلها بنفسي
      </ButtonLink>
      <p className="text-center text-muted text-sm">
        في «أرسلها بنفسي» نجهّز رسالة كل مدعو، وتخرج من واتساب جوالك بلمسة.
      </p>
    </>
  );
}
