import { type AppError, invalid } from "#server/platform/errors";

/** An iPhone's largest photo has 48. */
export const MAX_HEIC_MEGAPIXELS = 50;

const MESSAGES = {
  locked_pdf: "ملف PDF هذا مقفل بكلمة مرور. اطلب نسخة بلا قفل، أو خذ للبطاقة لقطة شاشة وارفعها.",
  unreadable_pdf:
    "تعذّرت قراءة ملف PDF. قد يكون تالفًا أو لم يكتمل تنزيله. نزّله من جديد، أو ارفع البطاقة صورةً.",
  no_such_page: "ليست في الملف صفحة بهذا الرقم. اختر صفحة أخرى.",
  blank_page: "هذه الصفحة فارغة. اختر صفحة أخرى، أو ارفع البطاقة صورةً.",
  unreadable_image:
    "تعذّرت قراءة الصورة. قد تكون تالفة أو لم يكتمل تنزيلها. نزّلها من جديد، أو ارفع لقطة شاشة لها.",
  image_too_large: `أبعاد الصورة أكبر من الحد المسموح، وهو ${MAX_HEIC_MEGAPIXELS} ميجابكسل. صغّرها ثم ارفعها من جديد.`,
  file_too_complex: "هذا الملف أثقل من أن نفتحه. احفظ البطاقة صورةَ JPG، أو ارفع لقطة شاشة لها.",
};

export type RefusalCode = keyof typeof MESSAGES;

export function refusal(code: RefusalCode): AppError {
  return invalid(code, MESSAGES[code]);
}
