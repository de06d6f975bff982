import { randomBytes } from "node:crypto";

/** An id in the form that WhatsApp's own web client gives its messages. */
export function newWireId(): string {
  return `3EB0${randomBytes(9).toString("hex").toUpperCase()}`;
}
