import { formatNumber } from "@shared/basics/plural.ts";
import {
  type HandMessage,
  listHandMessages,
  settleHandMessage,
} from "@shared/routes/campaigns/by-hand.ts";
import { Check, MessageCircle, PartyPopper } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { WhatsAppBubble, WhatsAppChat } from "@/ui/whatsapp-bubble.tsx";
import { KIND_NAMES } from "./labels.ts";

/** A phone may reload the page while the host is in WhatsApp, so the open chat is remembered. */
const OPENED = "invatna:by-hand-opened";

/** "Send it myself": one guest at a time, from the host's own WhatsApp. */
export function ByHandPage(): ReactNode {
  const event = useEvent();
  const [skipped, setSkipped] = useState(0);
  const [doneCount, setDoneCount] = useState(0);
  const query = useRead(listHandMessages, { eventId: event.id, limit: 1, offset: skipped });
  const back = eventPath(event, "send");
  return (
    <Page title="أرسلها بنفسي" back={back} className="mx-auto max-w-xl">
      <Loaded query={query}>
        {({ items: [message], total }) => {
          if (message) {
            return (
              <>
                <div className="grid gap-1.5 text-muted text-sm">
                  <Progress label="ما أرسلته" value={doneCount} max={doneCount + total} />
                  المتبقي: {formatNumber(total)}
                </div>
                <HandStep
                  key={message.id}
                  message={message}
                  onDone={() => setDoneCount(doneCount + 1)}
                  onSkip={() => setSkipped(skipped + 1)}
                />
              </>
            );
          }
          const again = <Button onClick={() => setSkipped(0)}>ارجع إلى من تخطّيتهم</Button>;
          return (
            <Empty
              icon={PartyPopper}
              title={total > 0 ? "وصلت إلى آخر القائمة" : "لا رسائل تنتظرك"}
              action={total > 0 ? again : <ButtonLink href={back}>عودة إلى الإرسال</ButtonLink>}
            >
              تذكيرات هؤلاء المدعوين وإشعاراتهم تظهر لك هنا في وقتها لترسلها بالطريقة نفسها.
            </Empty>
          );
        }}
      </Loaded>
    </Page>
  );
}

interface HandStepProps {
  message: HandMessage;
  onDone(): void;
  onSkip(): void;
}

function HandStep({ message, onDone, onSkip }: HandStepProps): ReactNode {
  const { id: messageId } = message;
  const [opened, setOpened] = useState(() => localStorage.getItem(OPENED) === messageId);
  const recordOutcome = useAction(settleHandMessage, { onSuccess: onDone });

  function open(): void {
    localStorage.setItem(OPENED, messageId);
    setOpened(true);
  }

  return (
    <Card
      title={message.name}
      description={<Ltr>{message.phone}</Ltr>}
      actions={<Badge tone="brand">{KIND_NAMES[message.kind]}</Badge>}
    >
      <div className="grid grid-cols-2 gap-2">
        {/* It stays in place after a tap, so that a double tap cannot hit "sent". */}
        <ButtonLink
          external
          href={message.whatsAppUrl}
          target="_blank"
          rel="noreferrer"
          icon={MessageCircle}
          variant={opened ? "outline" : "primary"}
          className="col-span-2 min-h-14"
          onClick={open}
        >
          افتح المحادثة في واتساب
        </ButtonLink>
        <Button
          icon={Check}
          busy={recordOutcome.isPending}
          disabled={!opened}
          variant={opened ? "primary" : "outline"}
          className="col-span-2 min-h-14"
          onClick={() => recordOutcome.mutate({ messageId, outcome: "sent" })}
        >
          أرسلتها، التالي
        </Button>
        <Button variant="ghost" onClick={onSkip}>
          تخطَّ الآن
        </Button>
        <Button
          variant="ghost"
          disabled={!opened || recordOutcome.isPending}
          onClick={() => recordOutcome.mutate({ messageId, outcome: "not_on_whatsapp" })}
        >
          ليس على واتساب
        </Button>
      </div>
      <WhatsAppChat>
        <WhatsAppBubble text={message.text} />
      </WhatsAppChat>
    </Card>
  );
}
