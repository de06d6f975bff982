import type { Language } from "@shared/basics/domain.ts";
import { composeMessage, sampleGuest } from "@shared/message/compose-message.ts";
import type { Wording } from "@shared/message/wording.ts";
import { previewInvitation } from "@shared/routes/campaigns/message.ts";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { site } from "@/api/site.ts";
import { useScope, useScopedEvent } from "@/features/sections/use-sections.ts";
import { Segmented } from "@/ui/choice.tsx";
import { MessagePreview } from "./message-preview.tsx";

const LANGUAGES: Record<Language, string> = { ar: "بالعربية", en: "لمن لغته الإنجليزية" };

/** Updates on each keystroke, using the function that composes the real invitations. */
export function WordingPreview({ wording }: { wording: Wording }): ReactNode {
  const event = useScopedEvent();
  const [language, setLanguage] = useState<Language>("ar");
  const saved = useRead(previewInvitation, useScope());
  const templates = saved.data?.versions.filter(({ template }) => template) ?? [];
  const { text } = composeMessage({
    kind: "invitation",
    event: { ...event, occasion: event.occasion || "…" },
    guest: sampleGuest(language, location.origin),
    wording,
    brand: site.brand,
  });
  const versions = [{ template: false, text, buttons: [] }, ...templates];
  return (
    <>
      <Segmented label="لغة المعاينة" value={language} options={LANGUAGES} onChange={setLanguage} />
      <MessagePreview withCard preview={{ guestId: null, versions }} />
    </>
  );
}
