export const JOB_NAMES: Record<string, string> = {
  "events.cleanup": "حذف المناسبات المنتهية",
  "media.originals": "حذف أصول البطاقات بعد الإرسال",
  "messages.sweep": "حذف رسائل المنصة القديمة",
  "platform.sweep": "حذف الجلسات المنتهية",
  "shop.delivery": "معالجة طلبات المتجر",
  "shop.sweep": "حذف إشعارات المتجر القديمة",
  "subscriptions.expiry": "متابعة انتهاء الاشتراكات",
  "subscriptions.invoice": "التحقق من دفعة",
  "subscriptions.open-invoices": "مراجعة الفواتير المفتوحة",
  "webhooks.sweep": "حذف سجل الإشعارات الصادرة القديم",
};
