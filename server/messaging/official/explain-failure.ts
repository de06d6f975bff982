import { isPassing } from "#server/messaging/channels/cloud/error-codes";
import type { GraphFailure } from "#server/messaging/channels/cloud/graph-answer";
import { type AppError, invalid } from "#server/platform/errors";

const EXPLANATIONS: [codes: number[], text: string][] = [
  [[0, 190], "رمز الوصول غير صحيح أو انتهت صلاحيته. أنشئ رمزًا دائمًا لمستخدم نظام."],
  [[3, 10, 200, 131005], "رمز الوصول لا يملك صلاحية المراسلة على هذا الرقم."],
  [[100], "لم تقبل Meta الطلب. تأكد من معرّف الرقم، فهو غير رقم الهاتف وغير معرّف الحساب."],
  [[132001], "لا يوجد قالب معتمد بهذا الاسم وهذه اللغة."],
  [[132000, 132012, 132018], "القالب المعتمد يختلف عن المطلوب في متغيراته أو ترويسته أو أزراره."],
  [[132015, 132016], "أوقفت Meta هذا القالب. راجعه في مدير واتساب."],
  [[131049], "بلغ هذا الجوال حدّه اليومي من الرسائل التسويقية، أو هو جوال أمريكي لا تصله."],
  [[131064], "حدّت Meta من رسائل هذا الحساب بسبب تصنيف قوالبه. راجعها في مدير واتساب."],
  [[131030], "هذا رقم تجريبي لا يراسل إلا الأرقام المضافة إلى قائمته لدى Meta."],
  [[131021], "لا يمكن للرقم أن يراسل نفسه. جرّب جوالًا آخر."],
  [[131026], "تعذّر التسليم إلى هذا الجوال. ربما لا يستخدم واتساب."],
  [[131042], "أضف وسيلة دفع صالحة إلى حساب واتساب للأعمال."],
  [[131045, 133010], "الرقم غير مسجّل في Cloud API بعد. أكمل تسجيله لدى Meta."],
  [[368, 131031, 131048], "قيّدت Meta هذا الحساب. راجع حالته في مدير واتساب."],
];

/** Tells the admin why the request to Meta failed, and what to fix. */
export function explainFailure(failure: GraphFailure): AppError {
  if (failure.kind !== "refused") {
    return invalid(
      "cloud_unreachable",
      "لم يصلنا رد من Meta. تأكد من اتصال الخادم ثم حاول من جديد.",
    );
  }
  return invalid("cloud_refused", explainCode(failure.code));
}

/** Managing the account needs another permission, and other ids, than sending does. */
export function explainSetUpFailure(failure: GraphFailure): string {
  if (failure.kind !== "refused") return explainFailure(failure).message;
  const { code } = failure;
  if (isPassing(code)) return `طلبت Meta التمهّل، وسنكمل تلقائيًا. (رمز الخطأ ${code})`;
  if (![3, 10, 100, 200].includes(code)) return explainCode(code);
  return `لم تسمح Meta بإدارة هذا الحساب. تأكد من معرّفه، ومن أن لرمز الوصول صلاحية whatsapp_business_management. (رمز الخطأ ${code})`;
}

export function explainCode(code: number): string {
  const [, text = "رفضت Meta الطلب."] = EXPLANATIONS.find(([codes]) => codes.includes(code)) ?? [];
  return `${text} (رمز الخطأ ${code})`;
}
