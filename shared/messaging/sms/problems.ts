/** What stops every message until the admin mends it. */
export const SMS_PROBLEM_CODES = ["credential", "sender", "balance"] as const;
export type SmsProblem = (typeof SMS_PROBLEM_CODES)[number];

export const SMS_PROBLEMS: Record<SmsProblem, { title: string; advice: string }> = {
  credential: {
    title: "رفض المزوّد مفتاح الحساب",
    advice: "انسخه من جديد من لوحة المزوّد، وتأكد من أن عنوان الخادم مسموح به هناك.",
  },
  sender: {
    title: "رفض المزوّد اسم المرسل",
    advice: "اكتبه كما سُجّل لديه حرفًا بحرف، وتأكد من أن تسجيله ما زال ساريًا.",
  },
  balance: {
    title: "نفد الرصيد لدى المزوّد",
    advice: "اشحن الرصيد من لوحة المزوّد، ثم استأنف الإرسال.",
  },
};
