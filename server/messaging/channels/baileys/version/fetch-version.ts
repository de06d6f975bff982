import { randomInt } from "node:crypto";
import { SECOND } from "#shared/basics/dates";

const TIMEOUT_MS = 10 * SECOND;
const MOST_BYTES = 5_000_000;

/** The script holds JSON inside a string, so its quotes may be escaped. */
const REVISION = /"client_revision\\?":\s*(\d+)\D/;
/** The handshake carries each part of the version in 32 bits. */
const HIGHEST_REVISION = 2 ** 32 - 1;

/** WhatsApp serves the script only to what looks like a browser. */
const HEADERS = {
  "sec-fetch-site": "none",
  "user-agent":
    "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36",
};

/**
 * Reads the current protocol version from WhatsApp Web's service worker, or throws the reason.
 * Each call picks a proxy at random, so that a dead one cannot stop the look-ups for good.
 */
export async function fetchVersion(
  url: string,
  proxies: string[],
  stopped?: AbortSignal,
): Promise<string> {
  const { Agent, fetch, ProxyAgent } = await import("undici");
  const proxy = proxies.length > 0 && proxies[randomInt(proxies.length)];
  const dispatcher = proxy ? new ProxyAgent(proxy) : new Agent();
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  const signal = AbortSignal.any(stopped ? [stopped, timeout] : [timeout]);
  try {
    const response = await fetch(url, { dispatcher, headers: HEADERS, signal });
    if (!response.ok || !response.body) throw new Error(`the answer was HTTP ${response.status}`);
    const revision = Number(REVISION.exec(await readText(response.body))?.[1]);
    if (!(revision <= HIGHEST_REVISION)) throw new Error("the answer names no usable revision");
    return `2.3000.${revision}`;
  } catch (error) {
    throw timeout.aborted ? new Error(`no answer in ${TIMEOUT_MS / SECOND} seconds`) : error;
  } finally {
    await dispatcher.destroy();
  }
}

async function readText(body: AsyncIterable<Uint8Array>): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new Error(`the answer is over ${MOST_BYTES / 1_000_000} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
