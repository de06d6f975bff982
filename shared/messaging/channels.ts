import type { ChannelKind } from "../basics/domain.ts";

/** What a channel can do and needs. Code outside a channel asks this, and never which one it is. */
export interface Capabilities {
  /** Without it the channel reaches any mobile, and is kept for those whom WhatsApp cannot reach. */
  isWhatsApp: boolean;
  /** A number is somebody's own phone, linked by QR or pairing code. WhatsApp may restrict it. */
  needsLinking: boolean;
  /**
   * We keep its gaps, typing, warm-up and daily cap, so that it is not banned. Without pacing, the
   * provider sets a daily cap, and asks for a retry when messages come too fast.
   */
  isPaced: boolean;
  /** It starts a chat only with a template that the provider has approved. */
  needsTemplates: boolean;
  carriesPictures: boolean;
  hearsReplies: boolean;
  costsMoney: boolean;
}

const LINKED_PHONE: Capabilities = {
  isWhatsApp: true,
  needsLinking: true,
  isPaced: true,
  needsTemplates: false,
  carriesPictures: true,
  hearsReplies: true,
  costsMoney: false,
};

/** Plain data, so that a process with no open channel can ask too. */
export const CAPABILITIES: Record<ChannelKind, Capabilities> = {
  baileys: LINKED_PHONE,
  simulator: LINKED_PHONE,
  cloud: {
    isWhatsApp: true,
    needsLinking: false,
    isPaced: false,
    needsTemplates: true,
    carriesPictures: true,
    hearsReplies: true,
    costsMoney: true,
  },
  sms: {
    isWhatsApp: false,
    needsLinking: false,
    isPaced: false,
    needsTemplates: false,
    carriesPictures: false,
    hearsReplies: false,
    costsMoney: true,
  },
};
