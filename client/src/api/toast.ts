export interface Toast {
  text: string;
  tone: "good" | "danger";
}

export const TOAST_EVENT = "invatna:toast";

export function toast(text: string, tone: Toast["tone"] = "good"): void {
  dispatchEvent(new CustomEvent<Toast>(TOAST_EVENT, { detail: { text, tone } }));
}
