import type { LaunchItem } from "@shared/routes/operations/launch.ts";

interface LaunchWords {
  title: string;
  missing: string;
  faulty?: string;
  /** The screen where it is mended, or what to copy to the server. */
  mend: { label: string; href: string } | { label: string; copy: string };
}

export const LAUNCH_WORDS: Record<LaunchItem, LaunchWords> = {
  address: {
    title: "عنوان الموقع",
    missing:
      "العنوان داخلي، فلن تفتح روابط الدعوات عند أحد. اكتب نطاقك في إعدادات الخادم ثم أعد تشغيله.",
    faulty: "يجب أن يبدأ العنوان بـ https وأن يصل إلى هذا الخادم.",
    mend: { label: "إعداد العنوان", copy: "PUBLIC_URL=https://invite.example.com" },
  },
  codes: {
    title: "إرسال رموز الدخول",
    missing: "لن تصل رموز الدخول والتحقق إلى أحد حتى يتصل رقم للمنصة.",
    mend: { label: "ربط رقم للمنصة", href: "/admin/numbers" },
  },
  official: {
    title: "الرقم الرسمي",
    missing: "منه يرسل الداعي دون أن يربط رقمه.",
    faulty: "الرقم مُضاف، وفي إعداده ما لم يكتمل.",
    mend: { label: "إعداد الرقم الرسمي", href: "/admin/cloud" },
  },
  sms: {
    title: "الرسائل النصية",
    missing: "بها تصل الدعوة والرمز إلى من ليس عنده واتساب.",
    faulty: "المزوّد مُضاف، وفي إعداده خلل.",
    mend: { label: "إعداد الرسائل النصية", href: "/admin/sms" },
  },
  payments: {
    title: "الدفع",
    missing: "لا يستطيع أحد أن يدفع هنا قبل ربط ماي فاتورة.",
    faulty: "ماي فاتورة في وضع التجربة، فلا تُقبل البطاقات الحقيقية.",
    mend: { label: "إعداد الدفع", href: "/admin/payments" },
  },
  packages: {
    title: "الباقات",
    missing: "لا باقة يشتريها الداعي حين ينقص رصيده.",
    mend: { label: "إضافة باقة", href: "/admin/packages" },
  },
  support: {
    title: "رقم الدعم",
    missing: "من تعثّر لن يجد من يراسله.",
    mend: { label: "إضافة رقم الدعم", href: "/admin/sign-up" },
  },
  backup: {
    title: "نسخة احتياطية",
    missing: "لا نسخة من آخر يومين. شغّل هذا الأمر على الخادم كل ليلة، واحفظ ملفه في مكان آخر.",
    mend: { label: "أمر النسخ الاحتياطي", copy: "invatna backup" },
  },
};
