import {
  type DemoChat,
  type DemoVia,
  getDemoMedia,
  listDemoMessages,
  sendDemoReply,
} from "@shared/routes/demo.ts";
import { ArrowRight, ScanLine, SendHorizontal } from "lucide-react";
import { type FormEvent, Fragment, type ReactNode, useState } from "react";
import { urlOf } from "@/api/call.ts";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Input } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { WhatsAppBubble } from "@/ui/whatsapp-bubble.tsx";

const VIA_LABELS: Record<DemoVia, string> = {
  own: "واتساب، من رقم الداعي",
  official: "واتساب، من الرقم الرسمي",
  sms: "رسالة نصية",
  system: "واتساب، من رقم المنصة",
};

interface Props {
  chat: DemoChat;
  onBack(): void;
  onClose(): void;
}

export function DemoChatView({ chat: { phone, name, pass }, onBack, onClose }: Props): ReactNode {
  const received =
    useRead(listDemoMessages, { phone }, { refetchInterval: 1000 }).data?.items ?? [];
  const onlySms = received.length > 0 && received.every(({ via }) => via === "sms");
  const reply = useAction(sendDemoReply);
  const [text, setText] = useState("");
  // The service keeps nothing of what guests write, so their side of the chat lives only here.
  const [written, setWritten] = useState<{ key: number; after?: string; text: string }[]>([]);

  function send(event: FormEvent): void {
    event.preventDefault();
    if (!text.trim()) return;
    reply.mutate({ from: phone, text });
    setWritten([...written, { key: written.length, after: received.at(-1)?.id, text }]);
    setText("");
  }

  function holdToScanner(): void {
    onClose();
    dispatchEvent(new CustomEvent("invatna:scan", { detail: pass }));
  }

  return (
    <>
      <div className="-my-2 flex items-center gap-2">
        <IconButton icon={ArrowRight} label="كل الجوالات" onClick={onBack} className="-ms-2" />
        <p className="min-w-0 flex-1 truncate font-semibold">{name}</p>
        <Ltr className="text-muted text-sm">{phone}</Ltr>
      </div>
      {/* A reversed column keeps the newest message in view. */}
      <div
        role="log"
        aria-label="المحادثة"
        className="-mx-3 flex h-[50dvh] flex-col-reverse overflow-y-auto rounded-2xl bg-[#efeae2] p-3"
      >
        <div className="grid grid-cols-1 gap-2">
          {received.map(({ id, via, text, media, location }) => (
            <Fragment key={id}>
              <WhatsAppBubble
                liveLinks
                text={[
                  media?.mimeType.startsWith("video") && "🎬 فيديو",
                  text,
                  location && `📍 ${location.latitude}, ${location.longitude}`,
                ]
                  .filter(Boolean)
                  .join("\n")}
                imageUrl={
                  media?.mimeType.startsWith("image")
                    ? urlOf(getDemoMedia, { hash: media.id })
                    : undefined
                }
              />
              <p className="-mt-1 px-1 text-ink/80 text-xs">{VIA_LABELS[via]}</p>
              {written.map(
                (own) =>
                  own.after === id && <WhatsAppBubble key={own.key} outgoing text={own.text} />,
              )}
            </Fragment>
          ))}
        </div>
      </div>
      {onlySms ? (
        <p className="text-muted text-sm">لا يمكن الرد على رسالة نصية. افتح الرابط لتردّ.</p>
      ) : (
        <form onSubmit={send} className="flex items-center gap-2">
          <Input
            aria-label="ردّ المدعو"
            placeholder="جرّب: جايين ٢، أو وين القاعة؟"
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
          <IconButton
            type="submit"
            variant="primary"
            icon={SendHorizontal}
            label="إرسال الرد"
            className="-scale-x-100"
          />
        </form>
      )}
      {pass && location.pathname.startsWith("/scanner") && (
        <Button icon={ScanLine} onClick={holdToScanner}>
          قرّب البطاقة من الماسح
        </Button>
      )}
    </>
  );
}
