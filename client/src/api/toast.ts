import type { ApiError } from "./call.ts";

export interface Toast {
  text: string;
  tone: "good" | "danger";
  refusal?: ApiError;
}

export const TOAST_EVENT = "invatna:toast";

function show(detail: Toast): void {
  dispatchEvent(new CustomEvent<Toast>(TOAST_EVENT, { detail }));
}

export function toast(text: string, tone: Toast["tone"] = "good"): void {
  show({ text, tone });
}

/** Shows a refusal together with its next step. */
export function toastRefusal(refusal: ApiError): void {
  show({ text: refusal.message, tone: "danger", refusal });
}
