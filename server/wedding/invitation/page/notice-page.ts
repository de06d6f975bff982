import type { Config } from "#server/platform/config";
import type { Language } from "#shared/basics/domain";
import { renderDocument } from "./document.ts";
import { noticeHeader } from "./header.ts";
import { themeOf } from "./theme.ts";

/** A page with only a title and a note, in the default design. */
export function noticePage(config: Config, lang: Language, title: string, note: string): string {
  const theme = themeOf();
  return renderDocument({
    lang,
    theme,
    brand: config.BRAND_NAME,
    title,
    description: note,
    body: noticeHeader(theme, title, note),
  });
}
