import { UNLIMITED } from "@shared/domain.ts";
import type { AuditEntryView } from "@shared/routes/admin-security.ts";

const ACTIONS: Record<string, string> = {
  "sign_in.succeeded": "تسجيل دخول",
  "sign_in.failed": "محاولة دخول خاطئة",
  "ban.started": "حظر عنوان",
  "ban.lifted": "رفع حظر",
  "code.reissued": "إصدار رمز دخول جديد",
  "code.recovered": "استعادة رمز الدخول",
  "password.changed": "تغيير كلمة المرور",
  "password.reset": "تعيين كلمة مرور جديدة",
  "totp.enabled": "تفعيل التحقق بخطوتين",
  "totp.disabled": "إيقاف التحقق بخطوتين",
  "phone.verified": "توثيق جوال",
  "admin.rescued": "استعادة حساب مدير من الخادم",
  "account.created": "إنشاء حساب",
  "account.updated": "تعديل حساب",
  "account.suspended": "إيقاف حساب",
  "account.resumed": "إعادة تفعيل حساب",
  "account.exported": "تنزيل بيانات حساب",
  "account.deleted": "حذف حساب",
  "account.erased": "حذف حساب انتهت مناسباته",
  "policy.published": "نشر سياسة الخصوصية",
  "policy.accepted": "موافقة على سياسة الخصوصية",
  "quota.changed": "تغيير رصيد",
  "quota.transferred": "شحن عميل من رصيد القاعة",
  "quota.returned": "عودة رصيد إلى القاعة",
  "venue.changed": "تغيير اسم قاعة",
  "promo_line.changed": "تغيير السطر الترويجي",
  "subscription.changed": "تغيير نهاية اشتراك",
  "subscription.paid": "سداد اشتراك",
  "subscription.cancelled": "إلغاء اشتراك",
  "subscription.suspended": "إيقاف لعدم السداد",
  "subscription.resumed": "استئناف اشتراك",
  "order.credited": "إضافة رصيد طلب",
  "order.reversed": "سحب رصيد طلب",
  "order.replayed": "إعادة معالجة طلب",
  "order.entered": "إدخال طلب يدويًا",
  "order.dismissed": "تجاهل طلب",
  "shop.packages_changed": "تعديل باقات المتجر",
  "shop.secret_changed": "تغيير مفتاح المتجر",
  "gateway.changed": "تعديل بوابة الدفع",
  "event.cleaned": "حذف بيانات مناسبة منتهية",
};

const DETAILS: Record<string, string> = {
  address: "العنوان",
  amount: "المقدار",
  factor: "الخطأ في",
  from: "من",
  to: "إلى",
  keyId: "مفتاح الربط",
  messageQuota: "الرصيد",
  phoneChanged: "تغيّر الجوال",
  qrAllowed: "الدخول بالباركود",
  role: "الدور",
  version: "النسخة",
};

const VALUES: Record<string, string> = {
  [UNLIMITED]: "مفتوح",
  true: "نعم",
  false: "لا",
  null: "لا شيء",
  user: "داعٍ",
  scanner: "موظف استقبال",
  hall: "قاعة",
  coadmin: "مساعد",
  admin: "مدير",
  code: "رمز الدخول",
  password: "كلمة المرور",
  otp: "رمز التحقق",
  totp: "رمز التطبيق",
};

/** Any feature may record an action, so one with no label here is shown by its own name. */
export function actionLabel(action: string): string {
  return ACTIONS[action] ?? `عملية أخرى (${action})`;
}

export function detailLabel(key: string): string {
  return DETAILS[key] ?? key;
}

export function valueLabel(value: AuditEntryView["detail"][string]): string {
  return VALUES[String(value)] ?? String(value);
}
