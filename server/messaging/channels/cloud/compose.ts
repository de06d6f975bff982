import {
  BodyComponent,
  BodyParameter,
  HeaderComponent,
  HeaderParameter,
  Image,
  PayloadComponent,
  Template,
  Text,
  Video,
} from "whatsapp-api-js/messages";
import type { ClientMessage } from "whatsapp-api-js/types";
import type { OutgoingMessage } from "#server/messaging/manager/channel";
import { CLOUD_TEMPLATES } from "#shared/messaging/cloud-templates";
import { type CloudAccount, templateNameOf } from "./account.ts";
import type { FilledTemplate } from "./templates.ts";

const MEDIA = { image: Image, video: Video };

/** A button's payload names the message, so a tap is understood even when the phone is withheld. */
export const BUTTON_PAYLOAD = /^(accept|decline):(\w+)$/;

export function composeFreeForm({ text, media }: OutgoingMessage, mediaId?: string): ClientMessage {
  return media && mediaId ? new MEDIA[media.type](mediaId, true, text) : new Text(text);
}

export function composeTemplate(
  account: CloudAccount,
  { id, language }: Pick<OutgoingMessage, "id" | "language">,
  { key, values: [first = "", ...rest] }: FilledTemplate,
  mediaId?: string,
): ClientMessage {
  const name = templateNameOf(account, key);
  const { category, header, asks } = CLOUD_TEMPLATES[key];
  if (category === "authentication") return Template.OTP(name, language, first);

  const card = header && mediaId ? [new MEDIA[header](mediaId, true)] : [];
  const answers = asks ? ["accept", "decline"] : [];
  return new Template(
    name,
    language,
    ...card.map((media) => new HeaderComponent(new HeaderParameter(media))),
    new BodyComponent(new BodyParameter(first), ...rest.map((value) => new BodyParameter(value))),
    ...answers.map((answer) => new PayloadComponent(`${answer}:${id}`)),
  );
}
