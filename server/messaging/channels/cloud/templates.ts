import type { OutgoingMedia, OutgoingMessage } from "#server/messaging/manager/channel";
import type { MessageKind } from "#shared/basics/domain";
import {
  ANSWER_BUTTONS,
  CLOUD_TEMPLATES,
  TEMPLATE_VALUE,
  type TemplateKey,
} from "#shared/messaging/cloud-templates";
import { termsThatFit } from "#shared/wedding/house-rules";
import { inLanguage, type Wording } from "./editions.ts";

export interface Content extends Pick<OutgoingMessage, "kind" | "language"> {
  /** Left out when asking about a message that is not written yet: every value is then assumed. */
  fields?: OutgoingMessage["fields"];
  text?: string;
  media?: Pick<OutgoingMedia, "type">;
}

export interface Rendered {
  text: string;
  buttons: string[];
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
  // The code is what must arrive. The `welcome` template follows it.
  welcome: ["code", "notice"],
  notice: ["notice"],
  // An answer only makes sense soon after the question, while free text is allowed.
  answer: [],
};

/** The template that suits a message, or undefined when none does. */
export function templateKeyFor(content: Content): TemplateKey | undefined {
  const { kind, language, fields, media } = content;
  const postponed = kind === "change" && fields && !fields.date;
  const choices: TemplateKey[] = postponed ? ["postponement", "message"] : CHOICES[kind];
  return choices.find((key) => {
    const { header, body } = CLOUD_TEMPLATES[key];
    if (header && header !== media?.type) return false;
    return !fields || valuesOf(body[language], content).every(Boolean);
  });
}

/** Meta's limit on a body with its values filled in. */
const MAX_BODY_LENGTH = 1024;

/** No approved body has a place for the house rules, so as many as fit follow the venue. */
export function valuesOf(
  body: string,
  { fields, text }: Pick<Content, "fields" | "text">,
): string[] {
  const valuesWith = (terms: string[]): string[] => {
    const venue = fields?.venue && [fields.venue, ...terms].join(" | ");
    return fillPlaces(body, { ...fields, text, venue });
  };
  const room = MAX_BODY_LENGTH - body.replace(TEMPLATE_VALUE, "").length;
  const fits = (terms: string[]): boolean => valuesWith(terms).join("").length <= room;
  return valuesWith(termsThatFit(fields?.terms, fits));
}

/** Meta refuses a value that holds a line break, a tab or a run of spaces. */
function fillPlaces(body: string, given: Record<string, string | undefined>): string[] {
  const places = [...body.matchAll(TEMPLATE_VALUE)];
  return places.map(([, name = ""]) => (given[name] ?? "").replace(/\s+/g, " ").trim());
}

/** What a person sees when the message goes as a template, in today's wording unless one is given. */
export function renderTemplate(content: Content, wording = currentWording(content)): Rendered {
  if (!wording) return { text: content.text ?? "", buttons: [] };
  const values = valuesOf(wording.body, content).values();
  const body = wording.body.replace(TEMPLATE_VALUE, () => values.next().value ?? "");
  return {
    text: wording.footer ? `${body}\n\n${wording.footer}` : body,
    buttons: wording.asks ? ANSWER_BUTTONS[content.language] : [],
  };
}

function currentWording(content: Content): Wording | undefined {
  const key = templateKeyFor(content);
  return key && inLanguage(CLOUD_TEMPLATES[key], content.language);
}
