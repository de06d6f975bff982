import { html, type Markup } from "./markup.ts";
import type { Theme } from "./theme.ts";

export function ornament({ ornamentUrl }: Theme): Markup | null {
  if (!ornamentUrl) return null;
  return html`<img class="ornament" src="${ornamentUrl}" width="720" height="240" alt="">`;
}
