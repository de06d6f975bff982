/** What the admin calls each job, on the jobs page and in the alert about one that keeps failing. */
export const JOB_NAMES: Record<string, string> = {
  "accounts.abandoned": "حذف الحسابات المتروكة",
  "cards.palettes": "استخراج ألوان البطاقات القديمة",
  "chairs.credit-decline": "إعادة دعوة من اعتذر إلى الرصيد",
  "chairs.credit-late": "إعادة دعوات الاعتذارات السابقة",
  "chairs.invite-reserves": "دعوة الاحتياط عند شغور المقاعد",
  "chats.sweep": "حذف محادثات المدعوين القديمة",
  "cloud.set-up": "إعداد الرقم الرسمي وتفقّد قوالبه",
  "cloud.sweep": "حذف سجلات واتساب الرسمي القديمة",
  "cohosts.welcome": "الترحيب بداعٍ إضافي",
  "copies.sweep": "حذف نسخ الرسائل المرسلة القديمة",
  "credentials.recover": "إرسال رمز دخول لمن نسيه",
  "credentials.sweep": "حذف رموز التحقق والحظر المنتهي",
  "events.cleanup": "حذف المناسبات المنتهية",
  "free-tests.sweep": "حذف سجل التجارب المجانية القديم",
  "imports.sweep": "حذف قوائم الاستيراد المتروكة",
  "media.convert": "تجهيز فيديو بطاقة لواتساب",
  "media.originals": "حذف أصول البطاقات بعد الإرسال",
  "media.sweep": "حذف مقاطع الفيديو التي لم يكتمل تجهيزها",
  "messages.summaries": "إرسال ملخص الردود اليومي",
  "messages.sweep": "حذف رسائل المنصة القديمة",
  "messages.timed": "إرسال التذكير والشكر في موعدهما",
  "numbers.sweep": "حذف محاولات ربط الأرقام المتروكة",
  "open-link.answer": "إرسال الدعوات التي طُلبت من رابط العائلة",
  "platform.sweep": "حذف الجلسات المنتهية",
  "shop.delivery": "معالجة طلبات المتجر",
  "shop.sweep": "حذف إشعارات المتجر القديمة",
  "sign-ups.sweep": "حذف رموز التسجيل القديمة",
  "subscriptions.expiry": "متابعة انتهاء الاشتراكات",
  "subscriptions.invoice": "التحقق من دفعة",
  "subscriptions.open-invoices": "مراجعة الفواتير المفتوحة",
  "webhooks.sweep": "حذف سجل الإشعارات الصادرة القديم",
  "whatsapp.version": "متابعة إصدار واتساب",
};

export function jobName(name: string): string {
  return JOB_NAMES[name] ?? name;
}
