/** The statuses of a linked WhatsApp number, shared by the database and the screens. */

export const NUMBER_STATUSES = [
  "linking",
  "connecting",
  "connected",
  "stopped",
  "unlinked",
] as const;
export type NumberStatus = (typeof NUMBER_STATUSES)[number];

/** Why a number has stopped reconnecting. Only a person can restart it, unless it is `outdated`. */
export const STOP_REASONS = [
  "qr_expired",
  "unreachable",
  "replaced",
  "logged_out",
  "banned",
  "outdated",
  "passkey",
] as const;
export type StopReason = (typeof STOP_REASONS)[number];

/** Why a connected number is holding its queue back. */
export const PAUSE_REASONS = ["reachout_lock", "cap_warning", "account", "failures"] as const;
export type PauseReason = (typeof PAUSE_REASONS)[number];

/** What happened and what to do, as told on screen and in a WhatsApp notice. */
export const TROUBLES: Record<StopReason | PauseReason, { title: string; advice: string }> = {
  qr_expired: {
    title: "انتهت مهلة الربط",
    advice: "اطلب رمزًا جديدًا وأدخله في واتساب خلال دقيقتين.",
  },
  unreachable: {
    title: "تعذّر الوصول إلى واتساب",
    advice: "انتظر دقائق ثم حاول من جديد. إن تكرر ذلك فتواصل مع الدعم.",
  },
  replaced: {
    title: "فُتح هذا الربط من مكان آخر",
    advice: "راجع «الأجهزة المرتبطة» في واتساب وأزل ما لا تعرفه، ثم أعد الربط.",
  },
  logged_out: {
    title: "أُلغي ربط الرقم من الجوال",
    advice: "أعد ربط الرقم ليُستأنف الإرسال. رسائلك المنتظرة محفوظة.",
  },
  banned: {
    title: "يبدو أن واتساب حظر الرقم",
    advice: "افتح واتساب واطلب مراجعة الحظر. يمكنك إكمال الدعوات من رقم آخر.",
  },
  outdated: {
    title: "الخدمة تحتاج تحديثًا لتتصل بواتساب",
    advice:
      "رقمك سليم ورسائلك محفوظة. يعود الاتصال تلقائيًا بعد التحديث، دون إعادة ربط. إن طال ذلك فأبلغ الدعم.",
  },
  passkey: {
    title: "طلب واتساب مفتاح مرور لربط هذا الرقم",
    advice:
      "لا يمكن ربط هذا الرقم حاليًا، وهو سليم. يمكن إكمال الدعوات من رقم آخر أو بالإرسال اليدوي.",
  },
  reachout_lock: {
    title: "قيّد واتساب مراسلة أشخاص جدد من هذا الرقم",
    advice: "أوقفنا الإرسال لحماية رقمك، ورسائلك محفوظة. انتظر زوال القيد أو اربط رقمًا آخر.",
  },
  cap_warning: {
    title: "اقترب الرقم من حدّ واتساب للمحادثات الجديدة",
    advice: "أوقفنا الإرسال لحماية رقمك، ورسائلك محفوظة. انتظر يومًا أو اربط رقمًا آخر.",
  },
  account: {
    title: "أوقف واتساب الإرسال من هذا الحساب",
    advice: "رسائلك محفوظة. راجع حالة الحساب لدى واتساب، ثم استأنف الإرسال.",
  },
  failures: {
    title: "تعثّرت خمس رسائل متتالية",
    advice: "أوقفنا الإرسال وحفظنا الباقي. تأكد أن واتساب يعمل على الجوال، ثم استأنف الإرسال.",
  },
};
