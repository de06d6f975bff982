import { type Args, type Output, type Route, requestFor } from "@shared/routes/route.ts";
import { beginWaiting } from "./long-work.ts";

/** A refusal from the server, or status 0 when it could not be reached. The message is Arabic. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  /** The whole `error` object of the response. */
  readonly details: { fields?: Record<string, string> } & Record<string, unknown>;

  constructor(status: number, error: { code: string; message: string }) {
    super(error.message);
    this.status = status;
    this.code = error.code;
    this.details = error;
  }
}

const UNREACHABLE = {
  code: "unreachable",
  message: "تعذّر الاتصال. تأكد من الإنترنت ثم حاول مرة أخرى.",
};

/** `args` may be left out when the route needs none. */
type ArgsOf<R extends Route> =
  Record<never, never> extends Args<R> ? [args?: Args<R>] : [args: Args<R>];

/** For links, images and downloads. */
export function urlOf<R extends Route>(route: R, ...[args]: ArgsOf<R>): string {
  return requestFor(route, args).url;
}

export async function call<R extends Route>(
  route: R,
  args: Args<R>,
  signal?: AbortSignal,
): Promise<Output<R>> {
  const { url, json } = requestFor(route, args);
  const init: RequestInit = { method: route.method, signal };
  if (json)
    Object.assign(init, {
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(json),
    });
  // What a screen reads by itself comes with a signal, and has its own loading state.
  const endWaiting = signal ? undefined : beginWaiting(url);
  const response = await fetch(url, init).catch(() => undefined);
  const text = await response?.text().catch(() => "");
  endWaiting?.();
  return read(response?.status ?? 0, text ?? "");
}

/** Sends a file to a route that takes bytes, reporting the share sent from 0 to 1. */
export async function upload<R extends Route>(
  route: R,
  args: Args<R>,
  file: Blob,
  onProgress?: (share: number) => void,
): Promise<Output<R>> {
  const max = route.bytes?.max ?? 0;
  if (file.size > max) {
    const message = `الملف أكبر من الحد المسموح، وهو ${Math.round(max / 2 ** 20)} ميجابايت.`;
    throw new ApiError(413, { code: "too_large", message });
  }
  const request = new XMLHttpRequest();
  const { url } = requestFor(route, args);
  request.open(route.method, url);
  request.upload.onload = () => request.addEventListener("loadend", beginWaiting(url));
  request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(file);
  });
  return read(request.status, request.responseText);
}

/** Fetches a route that gives a file. A refusal is thrown as by `call`. */
export async function fetchFile<R extends Route>(route: R, args: Args<R>): Promise<File> {
  const { url } = requestFor(route, args);
  const endWaiting = beginWaiting(url);
  const response = await fetch(url).catch(() => undefined);
  const body = await response?.blob().catch(() => undefined);
  endWaiting();
  if (!response || !body) throw new ApiError(0, UNREACHABLE);
  if (!response.ok) return read(response.status, await body.text());
  return new File([body], fileName(response), { type: body.type });
}

/** A name that is not ASCII comes encoded, in a field of its own. */
function fileName({ headers }: Response): string {
  const header = headers.get("Content-Disposition") ?? "";
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(header)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/filename="?([^";]+)/.exec(header)?.[1] ?? "");
}

function read<Body>(status: number, text: string): Body {
  let body: Body & { error?: typeof UNREACHABLE };
  try {
    body = JSON.parse(text);
  } catch {
    // A proxy or a captive portal answered in the server's place.
    throw new ApiError(0, UNREACHABLE);
  }
  if (status >= 400) throw new ApiError(status, body.error ?? UNREACHABLE);
  return body;
}
