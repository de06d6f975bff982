import { type CardView, deleteCard, getCard } from "@shared/routes/cards.ts";
import { Download, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRoute } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { LinkingStep } from "@/features/numbers/linking-step.tsx";
import { ScopeField } from "@/features/sections/section-field.tsx";
import { useScope } from "@/features/sections/use-sections.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { CardEditor } from "./card-editor.tsx";
import { CardUpload } from "./card-upload.tsx";
import { DesignPicker } from "./design-picker.tsx";
import { StockCard } from "./stock-card.tsx";
import { WordsPage } from "./words/words-page.tsx";
import { WordsLink } from "./words-link.tsx";

export function CardPage(): ReactNode {
  const [isWriting] = useRoute(`${eventPath(useEvent(), "card")}/words`);
  return isWriting ? <WordsPage /> : <ChoosingPage />;
}

function ChoosingPage(): ReactNode {
  const scope = useScope();
  const query = useRead(getCard, scope);
  const shown = query.data?.card ?? null;
  const card = shown?.sectionId === (scope.sectionId ?? null) ? shown : null;
  return (
    <Page title="بطاقة الدعوة" description="تصل مع رسالة الدعوة، وتظهر في صفحة كل مدعو.">
      <ScopeField />
      <Loaded query={query}>
        {() => (
          <>
            {shown && !card && (
              <Notice>تصل مدعوي هذا القسم بطاقة المناسبة، إلا إن اخترت له غيرها.</Notice>
            )}
            {card && <CurrentCard key={card.id} card={card} />}
            {/* Above the designs, which fill several screens. */}
            {card && <LinkingStep />}
            {!card?.design && (
              <Card
                title="ماذا نكتب فيها؟"
                description="البسملة والآية، وأسماء العائلتين والعروسين، والبرنامج."
              >
                <WordsLink variant="soft" />
              </Card>
            )}
            <Card title={card ? "تبديل البطاقة" : "عندك بطاقة جاهزة؟"}>
              <CardUpload />
            </Card>
            <Card title="أو اختر من تصاميمنا" description="نكتب عليها تفاصيل مناسبتك واسم كل مدعو.">
              <DesignPicker card={card} />
            </Card>
          </>
        )}
      </Loaded>
      {!card && <LinkingStep />}
    </Page>
  );
}

function CurrentCard({ card }: { card: CardView }): ReactNode {
  const scope = useScope();
  const [asking, setAsking] = useState(false);
  return (
    <Card>
      {card.design ? (
        <StockCard card={card} design={card.design} />
      ) : card.type === "image" ? (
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
          description={
            card.sectionId
              ? "يعود هذا القسم إلى بطاقة المناسبة."
              : "تختفي من صفحة الدعوة، وما لم يُرسل من الدعوات يصل نصًا فقط."
          }
          confirmLabel="نعم، احذفها"
          route={deleteCard}
          args={scope}
          success="حُذفت البطاقة"
          onClose={() => setAsking(false)}
        />
      )}
    </Card>
  );
}
