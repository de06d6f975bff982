import { encodeBigEndian, jidDecode, QueryIds, xmppSignedPreKey } from "@whiskeysockets/baileys";
import { DEVICE, PHONES } from "./identities.ts";
import { child, lidJid, node, phoneJid, phoneOfJid } from "./stanzas.ts";

/** The content of the answer to a linked client's `iq`. Most need none. */
export function answerQuery(server, account, iq) {
  const [question] = iq.content ?? [];
  switch (`${iq.attrs.xmlns} ${question?.tag}`) {
    case "encrypt count":
      return [node("count", { value: account.preKeys })];
    case "encrypt registration":
      account.preKeys += child(iq, "list").content.length;
      return [];
    case "encrypt digest":
      return [node("digest")];
    case "encrypt key": {
      const users = question.content.map((user) => keyBundle(server, user));
      const error = users.map((user) => child(user, "error")).find(Boolean);
      return error && server.deadDeviceFails === "request" ? [error] : [node("list", {}, users)];
    }
    case "usync usync": {
      const users = child(question, "list").content.map((user) =>
        describeUser(server, account, user),
      );
      return [node("usync", {}, [node("list", {}, users)])];
    }
    case "w:m media_conn": {
      if (account.mediaRefusals-- > 0) return [node("error", { code: 500 })];
      const host = node("host", { hostname: new URL(server.url).host });
      return [node("media_conn", { auth: "loopback", ttl: 3600 }, [host])];
    }
    case "w:mex query": {
      const data =
        question.attrs.query_id === QueryIds.REACHOUT_TIMELOCK
          ? { xwa2_fetch_account_reachout_timelock: account.lock }
          : { xwa2_message_capping_info: account.cap };
      return [node("result", {}, Buffer.from(JSON.stringify({ data })))];
    }
    case "privacy privacy":
      return [node("privacy", {}, [])];
    default:
      return [];
  }
}

function keyBundle(server, { attrs: { jid } }) {
  if (server.deadDevices.get(phoneOfJid(jid))?.includes(jidDecode(jid).device)) {
    return node("user", { jid }, [node("error", { code: 406, text: "not-acceptable" })]);
  }
  return node("user", { jid }, [
    node("registration", {}, encodeBigEndian(PHONES.registrationId)),
    node("identity", {}, PHONES.signedIdentityKey.public),
    xmppSignedPreKey(PHONES.signedPreKey),
  ]);
}

function describeUser(server, account, user) {
  const phone = user.attrs.jid ? phoneOfJid(user.attrs.jid) : `${child(user, "contact").content}`;
  const jid = user.attrs.jid ?? phoneJid(phone);
  if (server.absent.has(phone)) return node("user", { jid }, [node("contact", { type: "out" })]);
  const linked = phone === account.phone ? [DEVICE] : [];
  const devices = [0, ...linked, ...(server.deadDevices.get(phone) ?? [])].map((id) =>
    node("device", { id, "key-index": id > 0 && id }),
  );
  return node("user", { jid }, [
    node("contact", { type: "in" }),
    !jid.endsWith("@lid") && node("lid", { val: lidJid(phone) }),
    node("devices", {}, [node("device-list", {}, devices)]),
  ]);
}
