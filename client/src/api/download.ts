import { MINUTE } from "@shared/basics/dates.ts";
import type { Args, Route } from "@shared/routes/route.ts";
import { type ApiError, fetchFile } from "./call.ts";
import { toast, toastRefusal } from "./toast.ts";

/** Saves an export. Unlike a link, it shows a refusal as a toast and leaves the page in place. */
export async function download<R extends Route>(route: R, args: Args<R>): Promise<void> {
  toast("نجهّز الملف…");
  try {
    const file = await fetchFile(route, args);
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement("a"), { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), MINUTE);
  } catch (error) {
    toastRefusal(error as ApiError);
  }
}
