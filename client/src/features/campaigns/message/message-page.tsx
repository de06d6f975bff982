import type { MessageStyle, Wording } from "@shared/message/wording.ts";
import { dropSectionWording, getWording, setWording } from "@shared/routes/campaigns/message.ts";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { site } from "@/api/site.ts";
import { NextStep } from "@/features/events/next-step.tsx";
import { ScopeField } from "@/features/sections/section-field.tsx";
import { useScope } from "@/features/sections/use-sections.ts";
import { Button } from "@/ui/button.tsx";
import { RadioCard, Switch } from "@/ui/choice.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Refusal } from "@/ui/refusal.tsx";
import { Loaded } from "@/ui/states.tsx";
import { Unsaved } from "@/ui/unsaved.tsx";
import { TestButton } from "./test-button.tsx";
import { WordingPreview } from "./wording-preview.tsx";
import { WordsField } from "./words-field.tsx";

const STYLES: Record<MessageStyle, string> = {
  formal: "رسمي",
  friendly: "ودّي",
  short: "مختصر",
  traditional: "تقليدي",
  custom: "أكتبه بنفسي",
};

export function MessagePage(): ReactNode {
  const scope = useScope();
  const query = useRead(getWording, scope);
  return (
    <Page title="نص الدعوة" description="اختر الأسلوب، ونضيف نحن اسم كل مدعو والتفاصيل ورابطه.">
      <ScopeField />
      <Loaded query={query}>
        {({ inherited, ...saved }) => (
          <>
            {scope.sectionId && (
              <SectionWording sectionId={scope.sectionId} inherited={inherited} />
            )}
            <WordingEditor key={`${scope.sectionId} ${inherited}`} saved={saved} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function SectionWording({
  sectionId,
  inherited,
}: {
  sectionId: string;
  inherited?: boolean;
}): ReactNode {
  const drop = useAction(dropSectionWording, { success: "عاد القسم إلى نص المناسبة" });
  if (inherited) return <Notice>يصل مدعوي هذا القسم نص المناسبة، إلا إن اخترت له غيره.</Notice>;
  const back = (
    <Button variant="outline" busy={drop.isPending} onClick={() => drop.mutate({ sectionId })}>
      العودة إلى نص المناسبة
    </Button>
  );
  return <Notice action={back}>لهذا القسم نصّ خاص به.</Notice>;
}

/** A ready-made style is saved as it is chosen. The host's own words wait for the button. */
function WordingEditor({ saved }: { saved: Wording }): ReactNode {
  const scope = useScope();
  const [wording, setDraft] = useState(saved);
  const save = useAction(setWording, { success: "حفظنا نص الدعوة", quiet: true });
  const problems = save.error?.details.fields ?? {};
  const custom = wording.style === "custom";
  const unsaved = (Object.keys(saved) as (keyof Wording)[]).some(
    (key) => String(wording[key]).trim() !== String(saved[key]) && (custom || key === "style"),
  );

  function change(part: Partial<Wording>): void {
    const next = { ...wording, ...part };
    setDraft(next);
    if (next.style !== "custom") {
      save.mutate({ ...saved, ...scope, style: next.style, footer: next.footer });
    }
  }

  return (
    <>
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
        <Card title="الأسلوب">
          <fieldset aria-label="الأسلوب" className="grid min-w-0 grid-cols-2 gap-2">
            {(Object.keys(STYLES) as MessageStyle[]).map((style) => (
              <RadioCard
                key={style}
                name="style"
                label={STYLES[style]}
                className="last:col-span-2"
                checked={wording.style === style}
                onChange={() => change({ style })}
              />
            ))}
          </fieldset>
          {custom && (
            <>
              <WordsField
                label="نص الدعوة"
                hint="نضيف بعده الموعد والمكان والرابط والتوقيع."
                error={problems.customText}
                value={wording.customText}
                onChange={(customText) => change({ customText })}
              />
              <details open={!!saved.customTextEn || !!problems.customTextEn}>
                <summary className="py-2.5 font-semibold text-brand-deep text-sm">
                  عندي مدعوون يقرؤون بالإنجليزية
                </summary>
                <WordsField
                  dir="ltr"
                  label="النص بالإنجليزية"
                  hint="إن تركته فارغًا وصلتهم صيغتنا الرسمية."
                  error={problems.customTextEn}
                  value={wording.customTextEn}
                  onChange={(customTextEn) => change({ customTextEn })}
                />
              </details>
            </>
          )}
          <Switch
            label={`تذييل «${site.brand} 💌»`}
            hint="سطر صغير في آخر الرسالة."
            checked={wording.footer}
            onChange={({ target }) => change({ footer: target.checked })}
          />
          {save.error && !save.error.details.fields && <Refusal error={save.error} />}
          {(custom || save.isError) && (
            <Button busy={save.isPending} onClick={() => save.mutate({ ...wording, ...scope })}>
              حفظ النص
            </Button>
          )}
        </Card>
        <Card title="هكذا تصل المدعو">
          <WordingPreview wording={wording} />
          <TestButton disabled={unsaved} />
        </Card>
      </div>
      <Unsaved when={unsaved && !save.isPending} />
      {unsaved && !save.isPending ? (
        <Notice tone="caution">لم تحفظ نصّك بعد. اضغط «حفظ النص» لتتابع.</Notice>
      ) : (
        <NextStep to="card">بطاقة الدعوة</NextStep>
      )}
    </>
  );
}
