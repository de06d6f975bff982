import { html, type Markup } from "./markup.ts";
import type { View } from "./view.ts";

/** Stopping is folded away, so that it takes two taps and a stray one does nothing. */
export function messagesPanel({ hasPhone, optedOut, lang, path, words }: View): Markup | null {
  if (!hasPhone) return null;
  const form = (choice: "stop" | "resume", label: string): Markup =>
    html`<form method="post" action="${path}#messages"><input type="hidden" name="lang" value="${lang}">
<button class="button plain" name="messages" value="${choice}">${label}</button></form>`;
  const content = optedOut
    ? html`<h2>${words.stopped}</h2><p class="quiet">${words.stoppedNote}</p>${form("resume", words.resume)}`
    : html`<details><summary class="link">${words.stop}</summary><p class="quiet">${words.stopNote}</p>${form("stop", words.confirmStop)}</details>`;
  return html`<section class="panel" id="messages">${content}</section>`;
}
