import { jidNormalizedUser, USyncQuery, USyncUser, type WASocket } from "@whiskeysockets/baileys";
import type { Config } from "#server/platform/config";
import { jidOf, phoneOf } from "../jids.ts";

/** A person has two addresses: their phone, and a LID that does not show it. */
export interface Recipient {
  /** In a few countries its digits differ from the phone as it is dialled. */
  phoneJid: string;
  lid?: string;
}

export interface Envelope extends Recipient {
  /** Our address and theirs, both of the same kind. */
  from: string;
  to: string;
}

/** Asks WhatsApp. Null when the phone is not on it. */
export async function lookUpRecipient(socket: WASocket, phone: string): Promise<Recipient | null> {
  const question = new USyncQuery().withContactProtocol().withLIDProtocol();
  const answer = await socket.executeUSyncQuery(
    question.withUser(new USyncUser().withPhone(phone)),
  );
  if (!answer) throw new Error("WhatsApp did not answer");
  const found = answer.list.find(({ contact }) => contact);
  if (!found) return null;
  if (!phoneOf(found.id)) return { phoneJid: jidOf(phone), lid: found.id };
  return { phoneJid: found.id, lid: typeof found.lid === "string" ? found.lid : undefined };
}

/** It falls back to the phone for a recipient whose LID WhatsApp does not give. */
export async function envelopeFor(
  socket: WASocket,
  { WHATSAPP_ADDRESSING }: Config,
  { phoneJid, lid: knownLid }: Recipient,
): Promise<Envelope> {
  const lid =
    knownLid ?? (await socket.signalRepository.lidMapping.getLIDForPN(phoneJid)) ?? undefined;
  const me = socket.user;
  if (!me) throw new Error("the number is not linked");
  return WHATSAPP_ADDRESSING === "lid" && lid && me.lid
    ? { phoneJid, lid, from: jidNormalizedUser(me.lid), to: lid }
    : { phoneJid, lid, from: jidNormalizedUser(me.id), to: phoneJid };
}
