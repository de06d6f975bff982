import { LANGUAGES, type Language } from "#shared/basics/domain";
import {
  CLOUD_TEMPLATES,
  type CloudTemplate,
  TEMPLATE_KEYS,
  type TemplateKey,
} from "#shared/messaging/cloud-templates";
import { RELEASED_TEMPLATES } from "#shared/messaging/released-cloud-templates";
import { type CloudAccount, templateNameOf } from "./account.ts";

/** One wording of a template in one language, under the name by which Meta knows it. */
export interface Edition extends Pick<CloudTemplate, "category" | "header" | "asks"> {
  key: TemplateKey;
  name: string;
  language: Language;
  body: string;
  footer?: string;
  /** An operator may have submitted it by hand, so it is worth trying when Meta cannot be asked. */
  released: boolean;
}

/** Today's wording, which is the one that set-up submits. */
export function currentEdition(
  account: CloudAccount,
  key: TemplateKey,
  language: Language,
): Edition {
  if (!RELEASED_TEMPLATES[key]) return releasedEdition(account, key, language);
  const wording = inLanguage(CLOUD_TEMPLATES[key], language);
  return { ...wording, key, name: `invatna_${key}_2`, released: false };
}

export function releasedEdition(
  account: CloudAccount,
  key: TemplateKey,
  language: Language,
): Edition {
  const wording = inLanguage(RELEASED_TEMPLATES[key] ?? CLOUD_TEMPLATES[key], language);
  return { ...wording, key, name: templateNameOf(account, key), released: true };
}

/** The newest first. */
export function editionsOf(account: CloudAccount, key: TemplateKey, language: Language): Edition[] {
  const current = currentEdition(account, key, language);
  return current.released ? [current] : [current, releasedEdition(account, key, language)];
}

/** Every edition that we may send, with those of one template side by side. */
export function allEditions(account: CloudAccount): Edition[] {
  return TEMPLATE_KEYS.flatMap((key) =>
    LANGUAGES.flatMap((language) => editionsOf(account, key, language)),
  );
}

export function currentEditions(account: CloudAccount): Edition[] {
  return TEMPLATE_KEYS.flatMap((key) =>
    LANGUAGES.map((language) => currentEdition(account, key, language)),
  );
}

export type Wording = Omit<Edition, "key" | "name" | "released">;

export function inLanguage(template: Omit<CloudTemplate, "label">, language: Language): Wording {
  const { category, header, asks, body, footer } = template;
  return { category, header, asks, language, body: body[language], footer: footer?.[language] };
}
