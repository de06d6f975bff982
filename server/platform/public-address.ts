import type { Config } from "./config.ts";

const PRIVATE_IPV4 =
  /^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))(\.\d+)+$/;
const PRIVATE_IPV6 = /^\[(::1?\]|f[cd][\da-f]{2}:|fe[89ab][\da-f]:)/;
/** A name with no dot, or one that is reserved for use inside a network. */
const PRIVATE_NAME = /^[\w-]+\.?$|\.(localhost|local|internal|lan|home\.arpa)\.?$/;

/** Whether a URL works only on this machine or its network. */
export function isPrivateUrl(url: string): boolean {
  const { hostname } = new URL(url);
  return [PRIVATE_IPV4, PRIVATE_IPV6, PRIVATE_NAME].some((pattern) => pattern.test(hostname));
}

/** Whether a guest's phone could not open a link sent now. The demo's guests are on this machine. */
export function areLinksUnreachable({ PUBLIC_URL, demo }: Config): boolean {
  return !demo && isPrivateUrl(PUBLIC_URL);
}
