import type { Request } from "express";
import ipaddr from "ipaddr.js";

/** One subscriber owns a whole IPv6 /64, so that is what gets counted and banned. */
export function networkOf(address: string): string {
  if (!address.includes(":")) return address;
  if (!ipaddr.isValid(address)) return "unknown";
  const parsed = ipaddr.process(address);
  if (parsed instanceof ipaddr.IPv4) return parsed.toString();
  return `${new ipaddr.IPv6([...parsed.parts.slice(0, 4), 0, 0, 0, 0])}/64`;
}

/** Forwarded headers count only under `TRUST_PROXY`. */
export function addressOf(request: Request): string {
  return networkOf(request.ip ?? "unknown");
}
