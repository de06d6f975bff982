import type { Language } from "@shared/basics/domain.ts";
import { getCard } from "@shared/routes/cards.ts";
import { listSections, type SectionView } from "@shared/routes/sections.ts";
import { type CSSProperties, type ReactNode, useState } from "react";
import { useSearch } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { useScope, useSections } from "@/features/sections/use-sections.ts";
import { cn } from "@/ui/cn.ts";
import { Form } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { ClosingFields, OccasionFields } from "./closing-fields.tsx";
import { EnglishFields } from "./english-fields.tsx";
import { type Focus, LiveCard } from "./live-card.tsx";
import { OpeningFields } from "./opening-fields.tsx";
import { CoupleFields, FamilyFields } from "./people-fields.tsx";
import { ProgrammeFields } from "./programme-fields.tsx";
import { useVisibleArea } from "./use-visible-area.ts";
import { useWordsForm } from "./use-words-form.ts";
import { textsToTranslate } from "./words-draft.ts";

/** How much of what is in sight the card may take on a phone. */
const CARD_SHARE = 0.4;

export function WordsPage(): ReactNode {
  const event = useEvent();
  const scope = useScope();
  const search = useSearch();
  const query = useRead(listSections, { eventId: event.id });
  const section = query.data?.items.find(({ id }) => id === scope.sectionId);
  const card = useRead(getCard, scope).data?.card;
  return (
    <Page
      title={section ? `كلمات قسم ${section.name}` : "كلمات الدعوة"}
      description={
        section
          ? "ما يتغيّر هنا يخصّ هذا القسم، والباقي يتبع كلمات المناسبة."
          : "كلها اختيارية، وتظهر في البطاقة والرسالة وصفحة الدعوة."
      }
      back={`${eventPath(event, "card")}${search && `?${search}`}`}
    >
      {card && !card.design && (
        <Notice>بطاقتك المرفوعة تصل كما هي. هذه الكلمات للرسالة وصفحة الدعوة.</Notice>
      )}
      <Loaded query={query}>{() => <WordsEditor key={section?.id} section={section} />}</Loaded>
    </Page>
  );
}

function WordsEditor({ section }: { section?: SectionView }): ReactNode {
  const event = useEvent();
  const sections = useSections();
  const { form, saving } = useWordsForm(section);
  const [view, setView] = useState<{ focus: Focus; language: Language }>({
    focus: "center",
    language: "ar",
  });
  const visible = useVisibleArea();
  const draft = form.watch();
  const places = (section ? [section] : sections).flatMap(({ name, venue }) => [name, venue ?? ""]);
  const texts = textsToTranslate(draft, [event.venue, ...places]);

  /** The card follows the host to the part that they are writing. */
  function showing(focus: Focus, children: ReactNode, language: Language = "ar"): ReactNode {
    const show = (): void => setView({ focus, language });
    return (
      <div className="grid grid-cols-1 gap-4" onFocusCapture={show} onPointerUpCapture={show}>
        {children}
      </div>
    );
  }

  return (
    <div
      className="lg:grid lg:grid-cols-2 lg:items-start lg:gap-8"
      style={{ "--card-height": `${visible.height * CARD_SHARE}px` } as CSSProperties}
    >
      <div
        className="sticky z-10 -mx-2 bg-paper py-2 lg:order-last lg:mx-0"
        style={{ top: visible.top }}
      >
        <LiveCard draft={draft} texts={texts} {...view} />
      </div>
      <Form
        form={saving}
        submitLabel="حفظ الكلمات"
        className={cn(
          "max-lg:**:scroll-mt-[calc(var(--card-height)+5rem)] **:scroll-mb-36",
          // The form is long, so its button stays within reach while there is something to save.
          saving.unsaved && "[&>button]:sticky [&>button]:bottom-20 lg:[&>button]:bottom-4",
        )}
      >
        {showing("center", <CoupleFields form={form} />)}
        {showing("center", <FamilyFields form={form} />)}
        {showing("top", <OpeningFields form={form} />)}
        {showing("bottom", <ProgrammeFields form={form} />)}
        {showing("bottom", <ClosingFields form={form} />)}
        {!section && showing("center", <OccasionFields form={form} />)}
        {showing("center", <EnglishFields form={form} texts={texts} />, "en")}
      </Form>
    </div>
  );
}
