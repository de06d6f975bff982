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
  "scanner.created": "إضافة باب استقبال",
  "scanner.reissued": "رمز جديد لباب استقبال",
  "scanner.revoked": "إلغاء باب استقبال",
  "number.link_started": "بدء ربط رقم",
  "number.linked": "ربط رقم للمنصة",
  "number.unlinked": "فك ربط رقم",
  "number.resumed": "استئناف رقم",
  "number.assigned": "تغيير مهام رقم",
  "number.exempted": "تغيير استثناء رقم من الحدود",
  "number.connect_link_made": "إنشاء رابط لربط رقم",
  "limits.changed": "تغيير حدود الإرسال",
  "cloud.saved": "حفظ بيانات واتساب الرسمي",
  "cloud.template_named": "تغيير اسم قالب",
  "cloud.tested": "رسالة تجريبية من الرقم الرسمي",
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
  country: "الدولة",
  currency: "العملة",
  live: "دفع حقيقي",
  newToken: "مفتاح جديد",
  invoiceId: "الفاتورة",
  order: "الطلب",
  messages: "الرسائل",
  takenBack: "المسحوب",
  problem: "المشكلة",
  packages: "الباقات",
  eventId: "المناسبة",
  numberId: "الرقم",
  forSystem: "لرسائل المنصة",
  openToHosts: "متاح للداعين",
  exempt: "مستثنى",
  template: "القالب",
  language: "اللغة",
  minGapSeconds: "أقل فاصل بالثواني",
  maxGapSeconds: "أطول فاصل بالثواني",
  dailyCap: "الحد اليومي",
  warmUpDays: "أيام التهيئة",
  warmUpDailyInvitations: "دعوات يوم التهيئة",
  quietFrom: "الهدوء من الساعة",
  quietUntil: "الهدوء حتى الساعة",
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
  ar: "العربية",
  en: "الإنجليزية",
  bad_phone: "جوال غير صحيح",
  unknown_product: "منتج غير معروف",
  not_a_host: "الجوال ليس لداعٍ",
  partial_refund: "استرجاع جزئي",
};

const ID = /^([\da-f]{8})-[\da-f-]{27}$/;

/** Any feature may record an action, so one with no label here is shown by its own name. */
export function actionLabel(action: string): string {
  return ACTIONS[action] ?? `عملية أخرى (${action})`;
}

export function detailLabel(key: string): string {
  return DETAILS[key] ?? key;
}

/** An id is cut to its start, which is enough to tell two apart. */
export function valueLabel(value: AuditEntryView["detail"][string]): string {
  return VALUES[String(value)] ?? String(value).replace(ID, "$1");
}
