import { createHmac, hkdfSync, randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { aesEncrypt, proto } from "@whiskeysockets/baileys";
// biome-ignore lint/correctness/noUnresolvedImports: Biome misreads this package's exports.
import protobuf from "protobufjs/minimal.js";
import { lidJid, node, phoneJid, seconds } from "./stanzas.ts";

const { Type } = proto.Message.ProtocolMessage;
const { SET, REMOVE } = proto.SyncdMutation.SyncdOperation;
const COLLECTION = "regular_high";

/** One length-delimited protobuf field. Baileys' own protobufs cannot write the salt. */
const field = (number, bytes) =>
  protobuf.Writer.create()
    .uint32((number << 3) | 2)
    .bytes(bytes)
    .finish();

/** The owner's phone, which shares its history and its app state with the linked client. */
export class Owner {
  salt = null;
  /** The tokens that contacts have given this account, by phone. */
  contactTokens = new Map();

  #server;
  #account;
  #appStateKey = { id: randomBytes(6), data: randomBytes(32) };
  #mutations = [];

  constructor(server, account) {
    this.#server = server;
    this.#account = account;
  }

  /** Each of `chats` is `{phone, token?, timer?}`. As on WhatsApp, the history is a download. */
  async shareHistory(kind, { chats = [], salt } = {}) {
    const syncType = proto.HistorySync.HistorySyncType[kind];
    const conversations = chats.map((chat) => this.#conversation(chat));
    const parts = [proto.HistorySync.encode({ syncType, conversations }).finish()];
    if (salt) parts.push(field(19, salt));
    this.salt ??= salt;
    const blob = await this.#server.host(deflateSync(Buffer.concat(parts)), "md-msg-hist");
    await this.#tell({
      type: Type.HISTORY_SYNC_NOTIFICATION,
      historySyncNotification: { syncType, ...blob },
    });
  }

  shareAppStateKey() {
    const { id, data } = this.#appStateKey;
    const keys = [{ keyId: { keyId: id }, keyData: { keyData: data } }];
    return this.#tell({ type: Type.APP_STATE_SYNC_KEY_SHARE, appStateSyncKeyShare: { keys } });
  }

  /** Sets the salt in the app state, or clears it with null. */
  changeSalt(salt, { tellsClient = true } = {}) {
    const value = field(80, field(1, salt ?? this.salt));
    this.salt = salt;
    this.#mutations.push(
      this.#mutation(SET, ["mute", "1@lid"], Buffer.alloc(0)),
      this.#mutation(salt ? SET : REMOVE, ["nct_salt_sync"], value),
    );
    if (tellsClient)
      this.#account.announce("server_sync", node("collection", { name: COLLECTION }));
  }

  /** A snapshot for a client that asks for one, and otherwise the patches that it lacks. */
  async appState({ name, version, return_snapshot }) {
    const mutations = name === COLLECTION ? this.#mutations : [];
    const latest = { version: mutations.length };
    if (mutations.length === Number(version)) return node("collection", { name, version });
    if (return_snapshot === "true") {
      const current = new Map(mutations.map((each) => [`${each.record.index.blob}`, each]));
      const records = [...current.values()].flatMap((each) => (each.operation ? [] : each.record));
      const snapshot = proto.SyncdSnapshot.encode({ version: latest, records }).finish();
      const blob = await this.#server.host(snapshot, "md-app-state");
      const reference = proto.ExternalBlobReference.encode(blob).finish();
      return node("collection", { name }, [node("snapshot", {}, reference)]);
    }
    const missing = mutations.slice(Number(version));
    const patch = proto.SyncdPatch.encode({ version: latest, mutations: missing }).finish();
    return node("collection", { name }, [node("patches", {}, [node("patch", {}, patch)])]);
  }

  #conversation({ phone, token, timer }) {
    if (token) this.contactTokens.set(phone, token);
    if (timer) this.#account.timers.set(phone, timer);
    return {
      id: phoneJid(phone),
      lidJid: lidJid(phone),
      ...(token && { tcToken: token, tcTokenTimestamp: seconds() }),
      ...(timer && { ephemeralExpiration: timer, ephemeralSettingTimestamp: seconds() - 60 }),
    };
  }

  #mutation(operation, index, value) {
    const { id, data } = this.#appStateKey;
    const keys = Buffer.from(hkdfSync("sha256", data, "", "WhatsApp Mutation Keys", 160));
    const name = Buffer.from(JSON.stringify(index));
    const sealed = aesEncrypt(
      Buffer.concat([field(1, name), field(2, value)]),
      keys.subarray(32, 64),
    );
    const record = {
      index: { blob: createHmac("sha256", keys.subarray(0, 32)).update(name).digest() },
      // The last 32 bytes stand for the value's MAC.
      value: { blob: Buffer.concat([sealed, Buffer.alloc(32)]) },
      keyId: { id },
    };
    return { operation, record };
  }

  #tell(protocolMessage) {
    return this.#account.hearFromOwner(this.#account.phone, { protocolMessage });
  }
}
