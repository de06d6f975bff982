import ipaddr from "ipaddr.js";

const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR("2000::/3");

/** False for private, loopback, link-local and all other special ranges, however they are wrapped. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return (
    parsed.range() === "unicast" && (parsed instanceof ipaddr.IPv4 || parsed.match(GLOBAL_UNICAST))
  );
}

/** The operator names a host alone, or with its port. */
export function isAllowedHost(url: URL, allowedHosts: string[]): boolean {
  return allowedHosts.includes(url.hostname) || allowedHosts.includes(url.host);
}

/** Checks only the URL. A host name's addresses are checked at each connection. */
export function faultOfTarget(
  url: URL,
  allowedHosts: string[],
): "private_address" | "not_https" | null {
  if (isAllowedHost(url, allowedHosts)) return null;
  const host = url.hostname.replace(/^\[|\]$/g, "");
  if (ipaddr.isValid(host) && !isPublicAddress(host)) return "private_address";
  return url.protocol === "https:" ? null : "not_https";
}
