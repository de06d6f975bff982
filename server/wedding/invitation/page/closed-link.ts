import type { Config } from "#server/platform/config";
import type { Language } from "#shared/basics/domain";
import { html, type Markup } from "./markup.ts";
import { noticePage } from "./notice-page.ts";

/** A guest is never told that the reason is money. */
export const CLOSED_LINK_WORDS = {
  ar: {
    title: "الدعوة ليست جاهزة بعد",
    note: "يسعدنا اهتمامكم. احتفظوا بهذا الرابط وعودوا إليه لاحقًا، أو تواصلوا مع من أرسله لكم.",
    preview: "معاينة لك فقط",
    previewNote: "يعمل هذا الرابط عند المدعو بعد إرسال دعوته أو نسخ رابطه من قائمة المدعوين.",
    notRecorded: "هذه معاينة، فلم نسجّل شيئًا.",
  },
  en: {
    title: "This invitation is not ready yet",
    note: "Thank you for looking. Keep this link and come back later, or ask whoever sent it to you.",
    preview: "A preview, for you only",
    previewNote:
      "This link will work for the guest once you send their invitation or copy the link from your guest list.",
    notRecorded: "This is a preview, so nothing was recorded.",
  },
} satisfies Record<Language, object>;

/** For a link that is not paid for. It holds nothing of the guest or the event. */
export function renderClosedLink(config: Config, lang: Language): string {
  const { title, note } = CLOSED_LINK_WORDS[lang];
  return noticePage(config, lang, title, note);
}

export function previewBanner(lang: Language): Markup {
  const { preview, previewNote } = CLOSED_LINK_WORDS[lang];
  return html`<div class="banner" role="status"><h2>${preview}</h2><p>${previewNote}</p></div>`;
}
