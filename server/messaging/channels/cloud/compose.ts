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
import type { Edition } from "./editions.ts";
import { type Content, valuesOf } from "./templates.ts";

const MEDIA = { image: Image, video: Video };

/** A button's payload names the message, so a tap is understood even when the phone is withheld. */
export const BUTTON_PAYLOAD = /^(accept|decline):(\w+)$/;

/** A longer text goes without its picture. An invitation's card is also on its page. */
const MAX_CAPTION_LENGTH = 1024;

export function composeFreeForm({ text, media }: OutgoingMessage, mediaId?: string): ClientMessage {
  const hasCaption = media && mediaId && text.length <= MAX_CAPTION_LENGTH;
  return hasCaption ? new MEDIA[media.type](mediaId, true, text) : new Text(text);
}

export function composeTemplate(
  { name, language, category, header, asks, body }: Edition,
  message: Pick<OutgoingMessage, "id"> & Pick<Content, "fields" | "text">,
  mediaId?: string,
): ClientMessage {
  const [first = "", ...rest] = valuesOf(body, message);
  if (category === "authentication") return Template.OTP(name, language, first);

  const card = header && mediaId ? [new MEDIA[header](mediaId, true)] : [];
  const answers = asks ? ["accept", "decline"] : [];
  return new Template(
    name,
    language,
    ...card.map((media) => new HeaderComponent(new HeaderParameter(media))),
    new BodyComponent(new BodyParameter(first), ...rest.map((value) => new BodyParameter(value))),
    ...answers.map((answer) => new PayloadComponent(`${answer}:${message.id}`)),
  );
}
