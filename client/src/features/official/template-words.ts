import type { Language } from "@shared/basics/domain.ts";
import type { Tone } from "@/ui/tone.ts";

export const LANGUAGE_NAMES: Record<Language, string> = { ar: "العربية", en: "الإنجليزية" };

interface StatusWords {
  label: string;
  tone: Tone;
  /** What the admin can do about it. */
  advice?: string;
}

const APPEAL = "اطلب مراجعته في مدير واتساب، وستتحدّث حالته هنا تلقائيًا.";
const CHECK_AGAIN = "بعد إصلاح السبب اضغط «افحص الآن» لنقدّمه من جديد.";

const STATUSES: Record<string, StatusWords> = {
  APPROVED: { label: "معتمد", tone: "good" },
  PENDING: { label: "قيد المراجعة", tone: "caution", advice: "تردّ Meta عادةً خلال يوم." },
  IN_APPEAL: { label: "قيد الاعتراض", tone: "caution" },
  REJECTED: { label: "مرفوض", tone: "danger", advice: APPEAL },
  PAUSED: { label: "موقوف مؤقتًا", tone: "warning", advice: "تعيده Meta بنفسها بعد ساعات." },
  DISABLED: { label: "معطّل", tone: "danger", advice: APPEAL },
  ARCHIVED: { label: "مؤرشف", tone: "warning", advice: "أخرجه من الأرشيف في مدير واتساب." },
  PENDING_DELETION: { label: "قيد الحذف", tone: "danger" },
  DELETED: { label: "محذوف", tone: "danger" },
  HELD: { label: "متوقف", tone: "warning", advice: "نجرّبه من جديد كل ساعة." },
  REFUSED: { label: "لم يُقبل تقديمه", tone: "danger", advice: CHECK_AGAIN },
  NOT_SUBMITTED: { label: "لم يُقدَّم بعد", tone: "neutral" },
  UNKNOWN: { label: "حالته غير معروفة", tone: "neutral" },
};

const WORDS: Record<string, string> = {
  // Categories
  UTILITY: "خدمي",
  MARKETING: "تسويقي",
  AUTHENTICATION: "رمز تحقق",
  // Quality
  GREEN: "عالية",
  YELLOW: "متوسطة",
  RED: "منخفضة",
  UNKNOWN: "لم تُقيَّم بعد",
  // Reasons
  ABUSIVE_CONTENT: "رأت Meta أن نصّه يخالف سياستها.",
  INCORRECT_CATEGORY: "رأت Meta أن فئته لا تناسب نصّه.",
  TAG_CONTENT_MISMATCH: "رأت Meta أن فئته أو لغته لا تناسب نصّه.",
  INVALID_FORMAT: "لم تقبل Meta صيغته، أو أنه يكرّر قالبًا آخر.",
  PROMOTIONAL: "رأت Meta أن نصّه ترويجي.",
  SCAM: "اشتبهت Meta في أنه احتيال.",
};

/** Meta adds statuses from time to time, and a new one is shown as it came. */
export function statusWords(status: string): StatusWords {
  return STATUSES[status] ?? { label: status, tone: "warning" };
}

/** A category, a quality or a reason. */
export function inArabic(metaWord: string): string {
  return WORDS[metaWord] ?? metaWord;
}
