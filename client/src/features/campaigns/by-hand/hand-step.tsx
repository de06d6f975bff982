import {
  type HandMessage,
  openHandMessage,
  undoHandMessage,
} from "@shared/routes/campaigns/by-hand.ts";
import { Check, MessageCircle, MessageSquareText, Share2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { cn } from "@/ui/cn.ts";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { WhatsAppBubble, WhatsAppChat } from "@/ui/whatsapp-bubble.tsx";
import { KIND_NAMES } from "../labels.ts";
import { useCardFile } from "./use-card-file.ts";

/** The server is told too, but the phone may have been without signal. */
const OPENED = "invatna:by-hand-opened";

interface HandStepProps {
  message: HandMessage;
  /** An outcome is being recorded, so a tap now might send it twice. */
  busy: boolean;
  onLeave(): void;
  onOutcome(outcome: "sent" | "not_on_whatsapp"): void;
  onSkip(): void;
}

export function HandStep({ message, busy, onLeave, onOutcome, onSkip }: HandStepProps): ReactNode {
  const { id: messageId, phone, text } = message;
  const [openedHere, setOpenedHere] = useState(() => localStorage.getItem(OPENED) === messageId);
  const card = useCardFile(message);
  const recordOpened = useAction(openHandMessage, { quiet: true });
  const undo = useAction(undoHandMessage, { onSuccess: forgetOpened });
  const hasNoWhatsApp = message.movedBecause === "not_on_whatsapp";

  function open(): Promise<unknown> {
    localStorage.setItem(OPENED, messageId);
    setOpenedHere(true);
    return recordOpened.mutateAsync({ messageId }).catch(() => {});
  }

  function forgetOpened(): void {
    localStorage.removeItem(OPENED);
    setOpenedHere(false);
  }

  async function share(file: File): Promise<void> {
    const wasOpened = message.opened || openedHere;
    const recorded = open();
    try {
      await navigator.share({ files: [file], text });
      onOutcome("sent");
    } catch (error) {
      const wasDismissed = error instanceof DOMException && error.name === "AbortError";
      if (!wasDismissed)
        toast("تعذّرت المشاركة. أرسلها بالزر الأول، والبطاقة في رابط الدعوة.", "danger");
      await recorded;
      if (!wasOpened) undo.mutate({ messageId });
    }
  }

  const answers = (
    <>
      <Button icon={Check} onClick={() => onOutcome("sent")}>
        أرسلتها، التالي
      </Button>
      <Button variant="outline" busy={undo.isPending} onClick={() => undo.mutate({ messageId })}>
        لم أرسلها
      </Button>
    </>
  );
  return (
    <Card
      title={message.name}
      description={<Ltr>{phone}</Ltr>}
      actions={<Badge tone="brand">{KIND_NAMES[message.kind]}</Badge>}
    >
      <div inert={busy} className={cn("grid grid-cols-2 gap-2", busy && "opacity-50")}>
        {hasNoWhatsApp && (
          <p className="col-span-2 text-muted text-sm">هذا الرقم ليس على واتساب.</p>
        )}
        <ButtonLink
          external
          href={
            hasNoWhatsApp ? `sms:${phone}?body=${encodeURIComponent(text)}` : message.whatsAppUrl
          }
          target="_blank"
          rel="noreferrer"
          icon={hasNoWhatsApp ? MessageSquareText : MessageCircle}
          className="col-span-2 min-h-14"
          onClick={() => {
            onLeave();
            void open();
          }}
        >
          {hasNoWhatsApp ? "أرسلها رسالة نصية" : "افتح المحادثة في واتساب"}
        </ButtonLink>
        {card.isEnabled && !card.isError && !hasNoWhatsApp && (
          <div className="col-span-2 grid gap-1">
            <Button
              variant="soft"
              icon={Share2}
              busy={!card.data}
              className="min-h-14"
              onClick={() => card.data && share(card.data)}
            >
              شاركها مع البطاقة
            </Button>
            <p className="text-center text-muted text-xs">
              الرابط خاص بهذه الدعوة، فاختر محادثة {message.name} وحدها.
            </p>
          </div>
        )}
        <Button variant="ghost" onClick={onSkip}>
          تخطَّ الآن
        </Button>
        <Button variant="ghost" onClick={() => onOutcome("not_on_whatsapp")}>
          {hasNoWhatsApp ? "لن أرسلها" : "ليس على واتساب"}
        </Button>
        {/* It comes last, so that nothing moves under a double tap. */}
        {(message.opened || openedHere) && (
          <Notice tone="caution" title="هل أُرسلت؟" action={answers} className="col-span-2">
            إن لم تُفتح المحادثة فاضغط الزر مرة أخرى.
          </Notice>
        )}
      </div>
      <WhatsAppChat>
        <WhatsAppBubble text={text} />
      </WhatsAppChat>
    </Card>
  );
}

/** Call it once a message has an outcome, so that undoing that does not ask about it again. */
export function clearOpened(): void {
  localStorage.removeItem(OPENED);
}
