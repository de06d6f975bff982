import type { Request } from "express";
import type { Hold, Route } from "../../../shared/routes/route.ts";
import { AppError, forbidden } from "../errors.ts";
import type { Actor } from "./binding.ts";

const HOLDS: Record<Hold, [code: string, message: string]> = {
  policy: ["policy_required", "وافق على سياسة الخصوصية أولًا للمتابعة."],
  unpaid: ["subscription_unpaid", "انتهى اشتراك القاعة. جدّد الاشتراك للمتابعة."],
};

/** Throws unless the contract lets this actor call this route. */
export function authorize(route: Route, actor: Actor | null): void {
  if (route.roles === "public") return;
  if (!actor) throw new AppError(401, "signed_out", "سجّل الدخول للمتابعة.");
  if (!route.roles.includes(actor.role)) throw forbidden();
  if (actor.key && route.cookieOnly) {
    throw forbidden("key_not_allowed", "هذا الإجراء لا يتم بمفتاح API. سجّل الدخول من المتصفح.");
  }
  if (actor.key?.readOnly && route.method !== "GET") {
    throw forbidden("read_only_key", "هذا المفتاح للقراءة فقط.");
  }
  if (actor.hold && !route.despite?.includes(actor.hold)) throw forbidden(...HOLDS[actor.hold]);
}

/** Refuses a write that a browser says came from another site. Programs send neither header. */
export function refuseCrossSite(route: Route, request: Request, publicUrl: string): void {
  const site = request.get("sec-fetch-site");
  const origin = request.get("origin");
  const ownSite = site === undefined || site === "same-origin" || site === "none";
  // A form on a page that sends no referrer has the origin "null". That is harmless when the
  // browser vouches for the page, or when the route does not look at the cookie.
  const ownOrigin =
    origin === "null"
      ? site !== undefined || (route.roles === "public" && !route.session)
      : origin === undefined || origin === publicUrl || URL.parse(origin)?.host === request.host;
  if (!ownSite || !ownOrigin) throw forbidden("cross_site", "رُفض الطلب لأنه قادم من موقع آخر.");
}
