import { login, logout } from "@shared/routes/accounts/auth.ts";
import { getVisitor } from "@shared/routes/accounts/sign-in-steps.ts";
import { signInByLink, syncDoor } from "@shared/routes/door/staff.ts";
import type { Args, Output, Route } from "@shared/routes/route.ts";
import { ApiError, call } from "@/api/call.ts";

/** Set while a sign-out made without signal has yet to reach the server. */
const LEAVING = "invatna-door-leaving";
const TIMEOUT_MS = 3000;

let signInChecked = false;

export function keyInLink(text: string): string | undefined {
  return /#key=(\w+)/.exec(text)?.[1];
}

/** Takes a code, or a pasted link: on an iPhone a tapped link never opens the installed page. */
export async function signIn(text: string): Promise<void> {
  const key = keyInLink(text);
  if (key) await call(signInByLink, { key });
  else if ((await call(login, { code: text.slice(0, 64) })).next !== "done") {
    throw new ApiError(403, {
      code: "not_staff",
      message: "هذا ليس رمز باب. اطلبه من الداعي.",
    });
  }
  localStorage.removeItem(LEAVING);
}

export async function endSignIn(): Promise<void> {
  localStorage.setItem(LEAVING, "yes");
  await finishLeaving().catch(() => {});
}

async function finishLeaving(): Promise<void> {
  await call(logout, {}, AbortSignal.timeout(TIMEOUT_MS));
  localStorage.removeItem(LEAVING);
}

/** Like `call`, but after a sign-out the old cookie can never fetch the guest list again. */
export async function callAsStaff<R extends Route>(
  route: R,
  args: Args<R>,
  signal: AbortSignal,
): Promise<Output<R>> {
  if (localStorage.getItem(LEAVING)) await finishLeaving();
  if (route.path === syncDoor.path && !signInChecked) await checkSignedIn(signal);
  return call(route, args, signal);
}

/** Opening the page signed out is normal, so detect it with a request that does not fail. */
async function checkSignedIn(signal: AbortSignal): Promise<void> {
  signInChecked = true;
  const visitor = await call(getVisitor, {}, signal).catch(() => undefined);
  if (visitor?.role === null)
    throw new ApiError(401, { code: "signed_out", message: "سجّل الدخول." });
}
