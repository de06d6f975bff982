import type { OutgoingMedia, OutgoingMessage } from "#server/messaging/manager/channel";
import type { Language, MessageKind } from "#shared/basics/domain";
import {
  ANSWER_BUTTONS,
  CLOUD_TEMPLATES,
  TEMPLATE_VALUE,
  type TemplateKey,
} from "#shared/messaging/cloud-templates";

type Content = Pick<OutgoingMessage, "kind" | "language" | "fields"> & {
  text?: string;
  media?: Pick<OutgoingMedia, "type">;
};

export interface FilledTemplate {
  key: TemplateKey;
  values: string[];
}

/** For each kind, the templates to try in turn. The first whose values are all there is used. */
const CHOICES: Record<MessageKind, TemplateKey[]> = {
  invitation: ["invitation_image", "invitation_video", "invitation", "message"],
  test: ["invitation_image", "invitation_video", "invitation", "message"],
  nudge: ["nudge", "message"],
  pass: ["pass", "message"],
  reminder: ["reminder", "message"],
  change: ["change", "message"],
  cancellation: ["cancellation", "message"],
  thanks: ["thanks", "message"],
  custom: ["message"],
  code: ["code", "notice"],
  welcome: ["welcome", "notice"],
  notice: ["notice"],
  // An answer only makes sense soon after the question, while free text is allowed.
  answer: [],
};

/** The approved template that carries a message, or null when none can. */
export function fillTemplate(content: Content): FilledTemplate | null {
  const { kind, language, fields, text, media } = content;
  const postponed = kind === "change" && !fields.date;
  for (const key of postponed ? (["postponement", "message"] as const) : CHOICES[kind]) {
    const { header } = CLOUD_TEMPLATES[key];
    const values = valuesOf(key, language, { ...fields, text });
    if ((!header || header === media?.type) && values.every(Boolean)) return { key, values };
  }
  return null;
}

/** Meta refuses a value that holds a line break, a tab or a run of spaces. */
export function valuesOf(
  key: TemplateKey,
  language: Language,
  given: Record<string, string | undefined>,
): string[] {
  const places = [...CLOUD_TEMPLATES[key].body[language].matchAll(TEMPLATE_VALUE)];
  return places.map(([, name = ""]) => (given[name] ?? "").replace(/\s+/g, " ").trim());
}

/** The text and buttons that a person sees when the message goes as a template. */
export function renderTemplate(content: Content): { text: string; buttons: string[] } {
  const filled = fillTemplate(content);
  if (!filled) return { text: content.text ?? "", buttons: [] };
  const { body, asks } = CLOUD_TEMPLATES[filled.key];
  const values = filled.values.values();
  return {
    text: body[content.language].replace(TEMPLATE_VALUE, () => values.next().value ?? ""),
    buttons: asks ? ANSWER_BUTTONS[content.language] : [],
  };
}
