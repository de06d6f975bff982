import { lookup } from "node:dns";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { faultOfTarget, isAllowedHost, isPublicAddress } from "./targets.ts";

const TIMEOUT_MS = 10_000;
const PRIVATE = "private_address";

/** Connects to the very addresses that it checked, so DNS cannot swap in a private one. */
const lookUpPublic: LookupFunction = (hostname, options, done) => {
  lookup(hostname, { ...options, all: true }, (error, addresses) => {
    if (error) return done(error, []);
    const allPublic = addresses.every(({ address }) => isPublicAddress(address));
    done(allPublic ? null : new Error(PRIVATE), addresses);
  });
};

/** Gives the HTTP status, or a word for why there was none. It follows no redirect and reads no body. */
export async function postToTarget(
  url: URL,
  allowedHosts: string[],
  headers: Record<string, string>,
  body: string,
): Promise<string> {
  const fault = faultOfTarget(url, allowedHosts);
  if (fault) return fault;
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  // Choosing between address families is what makes Node ask the lookup for all addresses.
  const options = {
    method: "POST",
    headers,
    signal,
    agent: false,
    autoSelectFamily: true,
    ...(!isAllowedHost(url, allowedHosts) && { lookup: lookUpPublic }),
  };
  return new Promise((resolve) => {
    const request = (url.protocol === "https:" ? https : http).request(url, options, (response) => {
      resolve(String(response.statusCode));
      response.destroy();
    });
    request.on("error", ({ message }) =>
      resolve(message === PRIVATE ? PRIVATE : signal.aborted ? "timeout" : "unreachable"),
    );
    request.end(body);
  });
}
