import type { Language, MessageStatus, Rsvp } from "./domain.ts";

/** What the host reads, alike on screen and in a spreadsheet. */

export const RSVP_LABELS: Record<Rsvp, string> = {
  pending: "لم يرد",
  accepted: "سيحضر",
  declined: "اعتذر",
};

export const DELIVERY_LABELS: Record<MessageStatus | "none", string> = {
  none: "لم تُرسل",
  queued: "بانتظار الإرسال",
  sending: "تُرسل الآن",
  unknown: "لم يتأكد إرسالها",
  sent: "أُرسلت",
  delivered: "وصلت",
  read: "قُرئت",
  failed: "تعذّر إرسالها",
  cancelled: "أُلغي إرسالها",
};

export const LANGUAGE_LABELS: Record<Language, string> = { ar: "العربية", en: "الإنجليزية" };
