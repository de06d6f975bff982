/** What the admin calls each job, on the jobs page and in the alert about one that keeps failing. */
export const JOB_NAMES: Record<string, string> = {
  "events.cleanup": "حذف المناسبات المنتهية",
  "media.originals": "حذف أصول البطاقات بعد الإرسال",
  "messages.sweep": "حذف رسائل المنصة القديمة",
  "platform.sweep": "حذف الجلسات المنتهية",
  "send-recovery-code": "إرسال رمز دخول لمن نسيه",
  "shop.delivery": "معالجة طلبات المتجر",
  "shop.sweep": "حذف إشعارات المتجر القديمة",
  "subscriptions.expiry": "متابعة انتهاء الاشتراكات",
  "subscriptions.invoice": "التحقق من دفعة",
  "subscriptions.open-invoices": "مراجعة الفواتير المفتوحة",
  "sweep-chats": "حذف محادثات المدعوين القديمة",
  "sweep-cloud-records": "حذف سجلات واتساب الرسمي القديمة",
  "sweep-credentials": "حذف رموز التحقق والحظر المنتهي",
  "sweep-imports": "حذف قوائم الاستيراد المتروكة",
  "sweep-numbers": "حذف محاولات ربط الأرقام المتروكة",
  "sweep-sent-copies": "حذف نسخ الرسائل المرسلة القديمة",
  "timed-messages": "إرسال التذكير والشكر في موعدهما",
  "webhooks.sweep": "حذف سجل الإشعارات الصادرة القديم",
};

export function jobName(name: string): string {
  return JOB_NAMES[name] ?? name;
}
