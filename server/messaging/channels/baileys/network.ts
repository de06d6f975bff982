import { createHash } from "node:crypto";
import { Agent } from "node:https";
import { connect } from "node:net";
import {
  aesDecryptWithIV,
  type DownloadableMessage,
  getMediaKeys,
  getUrlFromDirectPath,
  type MediaType,
  type SocketConfig,
} from "@whiskeysockets/baileys";
import { HttpsProxyAgent } from "https-proxy-agent";
import { Agent as FetchAgent, ProxyAgent } from "undici";
import type { Config } from "#server/platform/config";

const DOWNLOAD_MS = 30_000;
const MAC_BYTES = 10;

/** How a number's socket (`agent`), uploads (`fetchAgent`) and downloads (`options`) leave. */
export type Network = Pick<SocketConfig, "agent" | "fetchAgent" | "options">;

export function networkOf(config: Config, numberId: string): Network {
  const proxy = chooseProxy(config.WHATSAPP_PROXY_URLS, numberId);
  const agent = proxy ? new HttpsProxyAgent(proxy) : undefined;
  const dispatcher = proxy ? new ProxyAgent(proxy) : undefined;
  if (!config.WHATSAPP_WS_URL?.startsWith("ws:")) {
    return { agent, fetchAgent: agent, options: { dispatcher } as RequestInit };
  }
  // A server without TLS is a local stand-in. All media goes to it, whatever host is named.
  const standIn = new URL(config.WHATSAPP_WS_URL.replace("ws:", "http:"));
  const toStandIn = (dispatcher ?? new FetchAgent()).compose(
    (dispatch) => (request, handler) => dispatch({ ...request, origin: standIn.origin }, handler),
  );
  const options = { dispatcher: toStandIn } as unknown as RequestInit;
  return { agent, fetchAgent: standInAgent(standIn, proxy), options };
}

/** Adding or removing a proxy, or changing its password, moves no number that is on another. */
export function chooseProxy(proxies: string[], numberId: string): string | undefined {
  const rank = (proxy: string): string => {
    const { username, host } = new URL(proxy);
    return createHash("sha256").update(`${numberId} ${username}@${host}`).digest("hex");
  };
  return proxies.toSorted((one, other) => rank(one).localeCompare(rank(other)))[0];
}

/** Fetches and decrypts what the owner's phone left on WhatsApp's media host. */
export async function download(
  { options }: Network,
  { directPath, mediaKey }: DownloadableMessage,
  type: MediaType,
): Promise<Buffer> {
  const signal = AbortSignal.timeout(DOWNLOAD_MS);
  const response = await fetch(getUrlFromDirectPath(directPath ?? ""), { ...options, signal });
  if (!response.ok) throw new Error(`the media host answered ${response.status}`);
  const sealed = Buffer.from(await response.arrayBuffer());
  const { cipherKey, iv } = await getMediaKeys(mediaKey, type);
  return aesDecryptWithIV(sealed.subarray(0, -MAC_BYTES), cipherKey, iv);
}

function standInAgent({ hostname, port }: URL, proxy: string | undefined): Agent {
  const target = { host: hostname.replace(/^\[|\]$/g, ""), port: Number(port || 80) };
  if (!proxy) return Object.assign(new Agent(), { createConnection: () => connect(target) });
  const agent = new HttpsProxyAgent(proxy);
  const tunnel = agent.connect.bind(agent);
  agent.connect = (request) => tunnel(request, { ...target, secureEndpoint: false });
  return agent;
}
