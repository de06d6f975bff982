import type { ChannelKind, Language, MessageKind } from "#shared/basics/domain";

/** A way to reach WhatsApp. Every phone that crosses this interface is E.164. */
export interface Channel {
  readonly kind: ChannelKind;
  /**
   * Opens one connection, linking first when the number has no keys. It never reconnects by
   * itself: `closed` is its last event, and comes after its keys are safely stored.
   */
  connect(numberId: string, listener: ChannelListener): Promise<Connection>;
  /** Deletes the keys stored for a number. */
  forget(numberId: string): Promise<void>;
}

/**
 * For a message or shared contacts, it settles when they are stored and rejects when they could not
 * be. A channel that can have them delivered again waits for that before it acknowledges them.
 */
export type ChannelListener = (event: ChannelEvent) => unknown;

export interface Connection {
  /** Links by a code typed on the phone instead of a QR. Call it after the first `qr` event. */
  requestPairingCode(phone: string): Promise<string>;
  /** Undefined when the channel cannot tell. */
  isOnWhatsApp(phone: string): Promise<boolean | undefined>;
  showTyping(phone: string): Promise<void>;
  /** Never throws and never repeats a message: every ending is a result. */
  send(message: OutgoingMessage): Promise<SendResult>;
  /** How long the server has sent nothing, for a channel with a keep-alive of its own. */
  silentMs?(): number;
  /** One round trip to the server. It rejects when the connection has gone deaf. */
  ping(): Promise<void>;
  /** Unlinks the device on WhatsApp's side and closes. */
  logout(): Promise<void>;
  /** Closes without a `closed` event and keeps the keys. */
  close(): Promise<void>;
}

export interface OutgoingMessage {
  /** Ours, stored before sending: upper-case hex. Receipts and quotes name the message by it. */
  id: string;
  /** The outbox row that it came from. A copy that the channel keeps is deleted with that row. */
  outboxId?: string;
  phone: string;
  kind: MessageKind;
  language: Language;
  text: string;
  /** The values behind `text`, for a channel that can only send approved templates. */
  fields: MessageFields;
  /** The text holds a sign-in code, so no readable copy of it may be stored. */
  secret: boolean;
  media?: OutgoingMedia;
  location?: Location;
}

/** `terms` holds the seats, house rules and contact phone, one to a line. */
export type MessageFields = Partial<
  Record<
    "name" | "sender" | "occasion" | "date" | "time" | "venue" | "terms" | "link" | "code",
    string
  >
>;

export interface OutgoingMedia {
  type: "image" | "video";
  mimeType: string;
  /** Media with the same key is uploaded once per number. Personal media has none. */
  cacheKey?: string;
  load(): Promise<Buffer>;
  /** A small JPEG shown while the media downloads. */
  thumbnail?: Buffer;
}

export interface Location {
  latitude: number;
  longitude: number;
  name?: string;
}

export type SendResult =
  /** WhatsApp acknowledged it. */
  | { outcome: "sent" }
  /** It may or may not have left. Only a receipt can tell. */
  | { outcome: "unknown" }
  /** It did not leave, and sending it again will not help. */
  | { outcome: "failed"; reason: FailureReason; detail?: string }
  /** It did not leave, and may be tried again. */
  | { outcome: "retry"; afterMs: number; detail?: string }
  /** It did not leave, through no fault of the number, which goes on with its other messages. */
  | { outcome: "deferred"; deferral: Deferral }
  /** It did not leave, and the number must stop writing to new chats. */
  | { outcome: "restricted"; restriction: Restriction };

export type FailureReason =
  | "not_on_whatsapp"
  | "opted_out"
  | "window_closed"
  /** The channel does not deliver this kind of message to the phone's country. */
  | "country_blocked"
  | "rejected";

/** Why a message that certainly has not arrived must wait, or else go another way. */
export interface Deferral {
  cause: /** Its template is paused or not approved. */
    | "template_held"
    /** This person has had their day's share of marketing messages, from all businesses. */
    | "recipient_limit"
    /** The provider lets the whole account start no more chats for now. */
    | "account_limit";
  afterMs: number;
}

export interface Restriction {
  reason: "reachout_lock" | "cap_warning" | "account";
  until?: Date;
  detail?: string;
}

export type CloseReason =
  /** Reconnect at once, as WhatsApp asks after pairing. */
  | "restart"
  /** Reconnect with back-off, keeping the keys. */
  | "lost"
  | "qr_expired"
  /** WhatsApp asked for a passkey while linking, which a linked device here cannot give. */
  | "passkey"
  /** Another client is using these keys. */
  | "replaced"
  /** The keys are void. */
  | "logged_out"
  | "banned"
  /** The protocol version is stale. The keys are still good. */
  | "outdated";

export interface Receipt {
  messageId: string;
  status: "sent" | "delivered" | "read" | "failed";
  reason?: FailureReason;
  /** With `failed`: the provider accepted it and then dropped it, and would take it again later. */
  deferral?: Deferral;
}

/** A live message in a one-to-one chat: never a group, a broadcast or history. */
export interface IncomingMessage {
  /** WhatsApp's id for it, the same each time it is delivered. */
  id: string;
  /** The other party. Null when WhatsApp withholds it, and then only `quotedId` tells who. */
  phone: string | null;
  /** What the other party calls themselves on WhatsApp, where the channel says. */
  name?: string;
  /** Typed by the number's owner on their own phone, rather than by the other party. */
  fromOwner: boolean;
  /** Empty for a voice note, a sticker and the like. */
  text: string;
  quotedId?: string;
  /** It is an edit: `text` replaces that of the earlier message with this id. */
  editOf?: string;
  /** It is a reaction to the message `quotedId`. `text` is the emoji, or empty when taken back. */
  reaction?: boolean;
  button?: "accept" | "decline";
  at: Date;
}

export type ChannelEvent =
  | { type: "qr"; qr: string }
  | { type: "open"; phone: string }
  | { type: "closed"; reason: CloseReason; detail?: string }
  | { type: "receipt"; receipt: Receipt }
  | { type: "message"; message: IncomingMessage }
  /** Contacts that the owner shared in the number's chat with itself. */
  | { type: "contacts"; id: string; vcards: string[] }
  | { type: "restricted"; restriction: Restriction };
