import type { Language } from "@shared/basics/domain.ts";
import { cardDraft, getCard, listCardDesigns } from "@shared/routes/cards.ts";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useScope } from "@/features/sections/use-sections.ts";
import { useDebounced } from "@/ui/use-debounced.ts";
import { LeftOutNotice } from "../left-out-notice.tsx";
import { useDesignUrl } from "../use-design-url.ts";
import { type WordsDraft, withoutBlanks } from "./words-draft.ts";

/** The part of the card to keep in sight when a keyboard leaves no room for all of it. */
export type Focus = "top" | "center" | "bottom";

interface LiveCardProps {
  draft: WordsDraft;
  /** The texts whose English the card may need. */
  texts: string[];
  language: Language;
  focus: Focus;
}

/** The draft on the host's design, or on the default one when their card is not one of ours. */
export function LiveCard({ draft, texts, language, focus }: LiveCardProps): ReactNode {
  const designUrl = useDesignUrl();
  const { data } = useRead(getCard, useScope());
  const fallback = useRead(listCardDesigns, {}).data?.items[0]?.id;
  const design = data && (data.card?.design ?? fallback);
  const json = useDebounced(drawable(draft, language === "en" ? texts : []), 300);
  const [shown, setShown] = useState<string>();
  const [failed, setFailed] = useState<string>();

  const colourway = data?.card?.colourway ?? undefined;
  const choice = design && json ? { design, colourway, language, draft: json } : undefined;
  const url = choice && designUrl(choice);
  return (
    <div className="grid justify-items-center gap-1.5">
      <div className="h-(--card-height) max-h-90 w-72 overflow-hidden rounded-xl bg-line shadow-card lg:aspect-4/5 lg:h-auto lg:max-h-none lg:w-full">
        {shown && (
          <img
            src={shown}
            alt="معاينة البطاقة"
            className="size-full object-cover"
            style={{ objectPosition: focus }}
          />
        )}
      </div>
      {/* The last picture stays until the next has arrived. */}
      {url && (
        <img
          hidden
          key={url}
          alt=""
          src={url}
          onLoad={() => setShown(url)}
          onError={() => setFailed(url)}
        />
      )}
      {url && url === failed && url !== shown && (
        <p role="status" className="text-center text-danger text-xs">
          تعذّر تحديث المعاينة. تأكد من الإنترنت، وما كتبته باقٍ هنا.
        </p>
      )}
      {choice && data?.card?.design && <LeftOutNotice choice={choice} />}
    </div>
  );
}

/** The draft as a preview takes it, or nothing while a field could not be saved as it is. */
function drawable(draft: WordsDraft, texts: string[]): string | undefined {
  const { words, englishForms, ...rest } = withoutBlanks(draft);
  const { data } = cardDraft.safeParse({
    ...rest,
    words: { ...words, programme: words.programme.filter(({ label }) => label.trim()) },
    englishForms: englishForms.filter(({ ar }) => texts.includes(ar)),
  });
  return data && JSON.stringify(data);
}
