import {
  AUDIT_ACTIONS,
  AUDIT_DETAILS,
  type AuditAction,
  type AuditDetail,
} from "@shared/admin/audit-words.ts";
import { UNLIMITED } from "@shared/basics/domain.ts";
import type { AuditEntryView } from "@shared/routes/admin/security.ts";

const VALUES: Record<string, string> = {
  [UNLIMITED]: "مفتوح",
  true: "نعم",
  false: "لا",
  null: "لا شيء",
  user: "داعٍ",
  scanner: "موظف الباب",
  hall: "قاعة",
  coadmin: "مساعد",
  admin: "مدير",
  code: "رمز الدخول",
  password: "كلمة المرور",
  otp: "رمز التحقق",
  totp: "رمز التطبيق",
  read: "قراءة فقط",
  write: "قراءة وتعديل",
  ar: "العربية",
  en: "الإنجليزية",
  bad_phone: "جوال غير صحيح",
  unknown_product: "منتج غير معروف",
  not_a_host: "الجوال ليس لداعٍ",
  partial_refund: "استرجاع جزئي",
  welcome_lost: "لم يصل رمز الدخول",
  still_sending: "دعوات تنتظر بعد الاسترجاع",
  paid_again: "دُفع بعد استرجاعه",
};

const ID = /^([\da-f]{8})-[\da-f-]{27}$/;

/** The log outlives releases, so an action that is no longer known is shown by its own name. */
export function actionLabel(action: string): string {
  return AUDIT_ACTIONS[action as AuditAction] ?? action;
}

export function detailLabel(key: string): string {
  return AUDIT_DETAILS[key as AuditDetail] ?? key;
}

/** An id is cut to its start, which is enough to tell two apart. */
export function valueLabel(value: AuditEntryView["detail"][string]): string {
  return VALUES[String(value)] ?? String(value).replace(ID, "$1");
}
