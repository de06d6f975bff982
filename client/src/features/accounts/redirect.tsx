import { type ReactNode, useEffect } from "react";
import { Loading } from "@/ui/states.tsx";

export const SIGN_IN = "/login";

let leaving = false;

/**
 * Loads a whole new page: nothing read for an earlier account stays in memory, and the scanner is
 * a document of its own.
 */
export function loadPage(path: string): void {
  leaving = true;
  location.replace(path);
}

/**
 * Redirects with a full page load, unless one is under way: the old page keeps running while the
 * next loads, and a second redirect would cancel the first.
 */
export function RedirectTo({ path }: { path: string }): ReactNode {
  useEffect(() => {
    if (!leaving) loadPage(path);
  }, [path]);
  return <Loading />;
}
