import { createHash } from "node:crypto";
import { DAY, later, MINUTE, SECOND } from "#shared/basics/dates";
import type { ChannelEvent, IncomingMessage, Restriction } from "./channel.ts";

/** An event that features listen for, as opposed to one about the connection itself. */
export type InboundEvent = Exclude<ChannelEvent, { type: "qr" | "open" | "closed" }>;

const VALID_ID = /^[!-~]{1,256}$/;
const VALID_PHONE = /^\+\d{6,15}$/;
const MAX_TEXT_LENGTH = 4096;
const MAX_NAME_LENGTH = 60;
/** Room for a contact's picture. */
const MAX_VCARD_LENGTH = 1_000_000;
const EARLIEST_DATE = new Date("2020-01-01");
const CLOCK_TOLERANCE = 5 * MINUTE;
const LONGEST_RESTRICTION = 365 * DAY;

/** PostgreSQL stores neither a NUL nor half a surrogate pair. */
function cleanText(text: string, maxLength = MAX_TEXT_LENGTH): string {
  return text.slice(0, maxLength).replaceAll("\0", "").toWellFormed();
}

/** A bad id becomes its hash, so that the message still counts once when it comes twice. */
function cleanId(id: string): string {
  return VALID_ID.test(id) ? id : createHash("sha256").update(id).digest("hex");
}

/** An impossible time becomes the present, in whole seconds as WhatsApp's own times are. */
function cleanTime(at: Date, now: Date): Date {
  const possible = at >= EARLIEST_DATE && at <= later(now, CLOCK_TOLERANCE);
  return possible ? at : new Date(Math.floor(+now / SECOND) * SECOND);
}

/** Mends or leaves out each bad field, so that the rest of the message is still heard. */
export function cleanMessage(message: IncomingMessage, now: Date): IncomingMessage {
  const { id, phone, name, text, quotedId, editOf, at } = message;
  return {
    ...message,
    id: cleanId(id),
    phone: phone && VALID_PHONE.test(phone) ? phone : null,
    name: name && cleanText(name, MAX_NAME_LENGTH),
    text: cleanText(text),
    quotedId: quotedId && VALID_ID.test(quotedId) ? quotedId : undefined,
    editOf: editOf ? cleanId(editOf) : undefined,
    at: cleanTime(at, now),
  };
}

function cleanRestriction({ reason, until, detail }: Restriction, now: Date): Restriction {
  const possible = until && until >= EARLIEST_DATE && until <= later(now, LONGEST_RESTRICTION);
  return { reason, until: possible ? until : undefined, detail: detail && cleanText(detail) };
}

/** Makes what came from outside safe to store. Null when nothing of use is left. */
export function cleanEvent(event: InboundEvent, now: Date): InboundEvent | null {
  switch (event.type) {
    case "message":
      return { ...event, message: cleanMessage(event.message, now) };
    case "receipt":
      return VALID_ID.test(event.receipt.messageId) ? event : null;
    case "restricted":
      return { ...event, restriction: cleanRestriction(event.restriction, now) };
    case "contacts": {
      const vcards = event.vcards
        .filter((vcard) => vcard.length <= MAX_VCARD_LENGTH)
        .map((vcard) => cleanText(vcard, MAX_VCARD_LENGTH));
      return vcards.length > 0 ? { ...event, id: cleanId(event.id), vcards } : null;
    }
  }
}
