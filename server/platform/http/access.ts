import type { Request } from "express";
import type { Hold, Route } from "#shared/routes/route";
import { AppError, forbidden } from "../errors.ts";
import type { Actor } from "./binding.ts";

const HOLDS: Record<Hold, [code: string, message: string]> = {
  policy: ["policy_required", "وافق على سياسة الخصوصية أولًا للمتابعة."],
  unpaid: ["subscription_unpaid", "انتهى اشتراك القاعة. جدّد الاشتراك للمتابعة."],
};

/** Why the contract bars this actor from this route, or null when it does not. */
export function accessError(route: Route, actor: Actor | null): AppError | null {
  if (route.roles === "public") return null;
  if (!actor) return new AppError(401, "signed_out", "سجّل الدخول للمتابعة.");
  if (!route.roles.includes(actor.role)) return forbidden();
  if (actor.key && route.cookieOnly) {
    return forbidden("key_not_allowed", "هذا الإجراء لا يتم بمفتاح API. سجّل الدخول من المتصفح.");
  }
  if (!actor.key && route.keyOnly) {
    return new AppError(401, "key_required", "أرسل مفتاح API في ترويسة Authorization.");
  }
  if (actor.key?.readOnly && route.method !== "GET" && !route.keyOnly) {
    return forbidden("read_only_key", "هذا المفتاح للقراءة فقط.");
  }
  if (actor.hold && !route.despite?.includes(actor.hold)) return forbidden(...HOLDS[actor.hold]);
  return null;
}

/** Refuses a write that a browser says came from another site. Programs send neither header. */
export function refuseCrossSite(route: Route, request: Request, publicUrl: string): void {
  const site = request.get("sec-fetch-site");
  const origin = request.get("origin");
  const ownSite = site === undefined || site === "same-origin" || site === "none";
  // A form on a page that sends no referrer has the origin "null". That is harmless when the
  // browser sent Sec-Fetch-Site too, or when the route does not look at the cookie.
  const ownOrigin =
    origin === "null"
      ? site !== undefined || (route.roles === "public" && !route.session)
      : origin === undefined || origin === publicUrl || URL.parse(origin)?.host === request.host;
  if (!ownSite || !ownOrigin) throw forbidden("cross_site", "رُفض الطلب لأنه قادم من موقع آخر.");
}
