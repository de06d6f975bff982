import { formatNumber } from "@shared/basics/plural.ts";
import {
  listHandMessages,
  settleHandMessage,
  undoHandMessage,
} from "@shared/routes/campaigns/by-hand.ts";
import { Check, PartyPopper, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Page } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { clearOpened, HandStep } from "./by-hand/hand-step.tsx";
import { MoveDialog } from "./by-hand/move-dialog.tsx";
import { useCardFile } from "./by-hand/use-card-file.ts";
import { useReturn } from "./by-hand/use-return.ts";

/** "Send it myself": one tap for each guest, from the host's own WhatsApp. */
export function ByHandPage(): ReactNode {
  const event = useEvent();
  const [skipped, setSkipped] = useState(0);
  const [doneCount, setDoneCount] = useState(0);
  const [givingBack, setGivingBack] = useState(false);
  const query = useRead(listHandMessages, { eventId: event.id, limit: 2, offset: skipped });
  // The next guest's card is ready by the time that the host is back.
  useCardFile(query.data?.items[1]);
  const settle = useAction(settleHandMessage, {
    onSuccess() {
      clearOpened();
      setDoneCount((count) => count + 1);
    },
  });
  const undo = useAction(undoHandMessage, {
    onSuccess: () => setDoneCount((count) => Math.max(0, count - 1)),
  });
  const leave = useReturn((messageId) => settle.mutate({ messageId, outcome: "sent" }));
  const busy = settle.isPending || undo.isPending;
  const back = eventPath(event, "send");
  const again = <Button onClick={() => setSkipped(0)}>ارجع إلى من تخطّيتهم</Button>;

  return (
    <Page title="أرسلها بنفسي" back={back} className="mx-auto max-w-xl">
      <AddressWarning />
      <Loaded query={query}>
        {({ items: [message], total, lastSent }) => (
          <>
            {total > 0 && (
              <div className="grid gap-1.5 text-muted text-sm">
                <Progress label="ما أرسلته" value={doneCount} max={doneCount + total} />
                المتبقي: {formatNumber(total)}
              </div>
            )}
            <div
              role="status"
              className="flex min-h-14 items-center gap-2 rounded-2xl bg-white px-4 text-sm"
            >
              {lastSent ? (
                <>
                  <Check aria-hidden size={18} className="shrink-0 text-good" />
                  <p className="min-w-0 flex-1 truncate">أُرسلت إلى {lastSent.name}</p>
                  <Button
                    variant="ghost"
                    icon={Undo2}
                    disabled={busy}
                    className="-me-2"
                    onClick={() => undo.mutate({ messageId: lastSent.id })}
                  >
                    تراجع
                  </Button>
                </>
              ) : (
                <p className="text-muted">عند رجوعك من المحادثة نسجّلها مُرسلة وننتقل إلى التالي.</p>
              )}
            </div>
            {message ? (
              <HandStep
                key={message.id}
                message={message}
                busy={busy}
                onLeave={() => leave(message.id)}
                onOutcome={(outcome) => settle.mutate({ messageId: message.id, outcome })}
                onSkip={() => setSkipped(skipped + 1)}
              />
            ) : (
              <Empty
                icon={PartyPopper}
                title={total > 0 ? "وصلت إلى آخر القائمة" : "لا رسائل تنتظرك"}
                action={total > 0 ? again : <ButtonLink href={back}>عودة إلى الإرسال</ButtonLink>}
              >
                تذكيرات هؤلاء المدعوين وإشعاراتهم تظهر لك هنا في وقتها لترسلها بالطريقة نفسها.
              </Empty>
            )}
            {total > 0 && (
              <Button variant="outline" onClick={() => setGivingBack(true)}>
                إعادة الباقي إلى الإرسال التلقائي
              </Button>
            )}
          </>
        )}
      </Loaded>
      {givingBack && <MoveDialog to="plan" onClose={() => setGivingBack(false)} />}
    </Page>
  );
}
