import { createHmac, hkdfSync } from "node:crypto";
import {
  aesDecrypt,
  type BinaryNode,
  getBinaryNodeChild,
  getBinaryNodeChildBuffer,
  getBinaryNodeChildren,
  proto,
  S_WHATSAPP_NET,
  toNumber,
  type WASocket,
} from "@whiskeysockets/baileys";
import protobuf from "protobufjs/minimal.js";

// The account's salt keys its first-contact tokens. It comes in the history at linking, and the app
// state sets or clears it later. Baileys' protobufs know neither field and drop it, so it is read here.
const IN_HISTORY = [19];
/** SyncActionData.value, then nctSaltSyncAction, then salt. */
const IN_APP_STATE = [2, 80, 1];
const COLLECTION = "regular_high";
const INDEX = '["nct_salt_sync"]';
const MAC_BYTES = 32;

export type Download = (blob: proto.IExternalBlobReference) => Promise<Buffer>;

export interface SaltChanges {
  /** The version of the app state from which to ask next time. */
  version: number;
  /** Null when it was cleared, and undefined when it has not changed. */
  salt?: Uint8Array | null;
}

export function saltInHistory(history: Uint8Array): Uint8Array | undefined {
  return readField(history, IN_HISTORY);
}

/** Calls `check` whenever the app state may have a salt that we have not read. */
export function onSaltMayHaveChanged(socket: WASocket, check: () => void): void {
  socket.ev.on("connection.update", ({ connection }) => connection === "open" && check());
  socket.ev.on("creds.update", ({ myAppStateKeyId }) => myAppStateKeyId && check());
  socket.ws.on("CB:notification,type:server_sync", (stanza: BinaryNode) => {
    const changed = getBinaryNodeChildren(stanza, "collection");
    if (changed.some(({ attrs }) => attrs.name === COLLECTION)) check();
  });
}

export async function readSaltChanges(
  socket: WASocket,
  download: Download,
  since: number,
): Promise<SaltChanges> {
  const changes: SaltChanges = { version: since };
  let keyIsMissing = false;
  for (let more = true; more; ) {
    const page = await fetchMutations(socket, download, changes.version);
    more = page.more && page.version > changes.version;
    changes.version = page.version;
    for (const mutation of page.mutations) {
      const keyId = Buffer.from(mutation.record?.keyId?.id ?? []).toString("base64");
      const { [keyId]: key } = await socket.authState.keys.get("app-state-sync-key", [keyId]);
      if (!key?.keyData) keyIsMissing = true;
      const salt = key?.keyData ? saltIn(mutation, key.keyData) : undefined;
      if (salt !== undefined) changes.salt = salt;
    }
  }
  // What could not be decrypted is read again once the phone has shared its key.
  return keyIsMissing ? { ...changes, version: since } : changes;
}

async function fetchMutations(
  socket: WASocket,
  download: Download,
  since: number,
): Promise<{ mutations: proto.ISyncdMutation[]; version: number; more: boolean }> {
  const attrs = { name: COLLECTION, version: String(since), return_snapshot: String(since === 0) };
  const answer = await socket.query({
    tag: "iq",
    attrs: { to: S_WHATSAPP_NET, xmlns: "w:sync:app:state", type: "set" },
    content: [{ tag: "sync", attrs: {}, content: [{ tag: "collection", attrs }] }],
  });
  const collection = getBinaryNodeChild(getBinaryNodeChild(answer, "sync"), "collection");
  let mutations: proto.ISyncdMutation[] = [];
  let version = since;

  const reference = getBinaryNodeChildBuffer(collection, "snapshot");
  if (reference) {
    const blob = await download(proto.ExternalBlobReference.decode(reference));
    const snapshot = proto.SyncdSnapshot.decode(blob);
    mutations = snapshot.records.map((record) => ({ record }));
    version = toNumber(snapshot.version?.version);
  }
  const patches = getBinaryNodeChildren(getBinaryNodeChild(collection, "patches"), "patch");
  for (const { content } of patches) {
    const patch = proto.SyncdPatch.decode(content as Uint8Array);
    const source = patch.externalMutations
      ? proto.SyncdMutations.decode(await download(patch.externalMutations))
      : patch;
    mutations = mutations.concat(source.mutations);
    version = toNumber(patch.version?.version);
  }
  return { mutations, version, more: collection?.attrs.has_more_patches === "true" };
}

/** Undefined for a mutation of anything else, which is left encrypted. */
function saltIn(
  { operation, record }: proto.ISyncdMutation,
  keyData: Uint8Array,
): Uint8Array | null | undefined {
  const keys = Buffer.from(hkdfSync("sha256", keyData, "", "WhatsApp Mutation Keys", 64));
  const index = createHmac("sha256", keys.subarray(0, 32)).update(INDEX).digest();
  if (!record?.index?.blob || !index.equals(record.index.blob)) return undefined;
  if (operation === proto.SyncdMutation.SyncdOperation.REMOVE) return null;
  const sealed = Buffer.from(record.value?.blob ?? []).subarray(0, -MAC_BYTES);
  return readField(aesDecrypt(sealed, keys.subarray(32)), IN_APP_STATE) ?? null;
}

/** The bytes at a path of field numbers in an encoded protobuf. */
function readField(encoded: Uint8Array, [wanted, ...deeper]: number[]): Uint8Array | undefined {
  const reader = protobuf.Reader.create(encoded);
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    if (tag >>> 3 !== wanted) reader.skipType(tag & 7);
    else return deeper.length > 0 ? readField(reader.bytes(), deeper) : reader.bytes();
  }
  return undefined;
}
