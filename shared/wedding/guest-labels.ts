import type { Language, MessageStatus, Rsvp } from "../basics/domain.ts";

/** The labels used both on screen and in exported spreadsheets. */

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

const REASONS: Record<string, string> = {
  not_on_whatsapp: "الرقم ليس على واتساب",
  opted_out: "طلب إيقاف الرسائل",
  window_closed: "لم يسمح واتساب بمراسلته الآن",
  country_blocked: "الرقم الرسمي لا يوصلها إلى بلد هذا الجوال",
  recipient_limit: "حدّ واتساب من الرسائل التي تصل إلى هذا الجوال",
  rejected: "رفض واتساب الرسالة",
  kept_failing: "تعذّر الإرسال بعد عدة محاولات",
  expired: "فات وقتها قبل أن تُرسل",
  account_suspended: "توقفت حين أُوقف الحساب",
};

/** Why a message never left, where there is more to say than its status does. */
export function describeReason(reason: string | null): string | undefined {
  return REASONS[reason ?? ""];
}
