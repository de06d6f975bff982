import { type CardView, deleteCard, getCard } from "@shared/routes/cards.ts";
import { Download, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { LinkingStep } from "@/features/numbers/linking-step.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { CardEditor } from "./card-editor.tsx";
import { CardUpload } from "./card-upload.tsx";
import { DesignPicker } from "./design-picker.tsx";

export function CardPage(): ReactNode {
  const query = useRead(getCard, { eventId: useEvent().id });
  return (
    <Page title="بطاقة الدعوة" description="تصل مع رسالة الدعوة، وتظهر في صفحة كل مدعو.">
      <Loaded query={query}>
        {({ card }) => (
          <>
            {card && <CurrentCard key={card.id} card={card} />}
            <Card title={card ? "تبديل البطاقة" : "عندك بطاقة جاهزة؟"}>
              <CardUpload />
            </Card>
            <Card title="أو اختر من تصاميمنا" description="نكتب عليها تفاصيل مناسبتك واسم كل مدعو.">
              <DesignPicker card={card} />
            </Card>
          </>
        )}
      </Loaded>
      <LinkingStep />
    </Page>
  );
}

function CurrentCard({ card }: { card: CardView }): ReactNode {
  const eventId = useEvent().id;
  const [asking, setAsking] = useState(false);
  return (
    <Card>
      {card.type === "image" ? (
        <CardEditor card={card} />
      ) : (
        <>
          {/* biome-ignore lint/a11y/useMediaCaption: the host's own video comes with no captions */}
          <video
            src={card.url}
            poster={card.previewUrl ?? undefined}
            width={card.width}
            height={card.height}
            controls
            playsInline
            aria-label="فيديو الدعوة"
            className="mx-auto max-h-[60vh] rounded-2xl bg-ink"
          />
          <p className="text-center text-muted text-sm">
            يصل الفيديو كما هو للجميع. كتابة اسم كل مدعو متاحة للصور والتصاميم الجاهزة.
          </p>
        </>
      )}
      <div className="flex flex-wrap justify-end gap-2 border-line border-t pt-3">
        {card.originalUrl && (
          <ButtonLink external download href={card.originalUrl} variant="ghost" icon={Download}>
            تنزيل الأصل
          </ButtonLink>
        )}
        <Button variant="ghost" icon={Trash2} onClick={() => setAsking(true)}>
          حذف البطاقة
        </Button>
      </div>
      {asking && (
        <ConfirmAction
          danger
          title="حذف البطاقة؟"
          description="تختفي من صفحة الدعوة، وما لم يُرسل من الدعوات يصل نصًا فقط."
          confirmLabel="نعم، احذفها"
          route={deleteCard}
          args={{ eventId }}
          success="حُذفت البطاقة"
          onClose={() => setAsking(false)}
        />
      )}
    </Card>
  );
}
