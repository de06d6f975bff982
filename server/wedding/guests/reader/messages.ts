import { MAX_SEATS } from "#shared/basics/domain";
import { GUEST_TEXT_LIMITS, type ProblemCode, type WarningCode } from "#shared/wedding/guest-rules";
import type { Doubt } from "./table.ts";

export const PROBLEM_MESSAGES: Record<Exclude<ProblemCode, "duplicate">, string> = {
  missing_name: "لا يوجد اسم لهذا الرقم.",
  unreadable_name:
    "ضاعت حروف الاسم عند حفظ الملف. اكتبه، أو احفظ الملف بصيغة Excel وارفعه من جديد.",
  long_name: `الاسم أطول من ${GUEST_TEXT_LIMITS.name} حرفًا.`,
  missing_phone: "لا يوجد رقم جوال.",
  invalid_phone: "رقم الجوال غير صحيح. راجع أرقامه، وأضف مفتاح الدولة إن كان من بلد آخر.",
  rounded_phone: "قرّب Excel هذا الرقم فضاعت آخر خاناته. اكتبه كاملًا.",
  landline: "هذا هاتف ثابت، وغالبًا ليس عليه واتساب. اكتب رقم الجوال.",
  invalid_seats: `عدد المقاعد غير واضح. اكتب رقمًا من 1 إلى ${MAX_SEATS}.`,
  hidden_row: "هذا الصف مخفي في الملف، فلم نضفه.",
  struck_out: "هذا الصف مشطوب في القائمة، فلم نضفه.",
  scanned_page: "هذه الصفحة صورة لا نص فيها، فلم نقرأها. إن كان فيها مدعوون فالصقهم نصًّا.",
};

const WARNING_MESSAGES: Record<WarningCode, (words: string) => string> = {
  unsure_layout: () => "القائمة تُقرأ بطريقتين، وقد يكون هذا الرقم لاسم آخر.",
  paired_in_order: () => "الأسماء مكتوبة وحدها والأرقام وحدها، فجمعناها بالترتيب. هل هذا رقمه؟",
  unsure_name: (words) => `بجانب الاسم «${words}»، وقد يكون هو صاحب الرقم أو بقية اسمه.`,
  private_label: () => "هكذا سيظهر الاسم في الدعوة، ويبدو أن فيه وصفًا خاصًّا أو ملاحظة.",
  unsure_seats: (words) => `لم نتأكد مما يعنيه «${words}». هل عدد المقاعد صحيح؟`,
  several_people: () => "يبدو أن الدعوة لأكثر من شخص. هل عدد المقاعد صحيح؟",
  unread_words: (words) => `في الصف «${words}»، ولم نعرف موضعه.`,
  unknown_section: (words) => `ليس في المناسبة قسم اسمه «${words}».`,
  maybe_not_invited: (words) => `في الصف «${words}». هل تُرسل له الدعوة؟`,
  assumed_country: (words) => `الرقم بلا مفتاح دولة، وعددناه من ${words} كما في القائمة.`,
  reversed_phone: () => "قد تكون أجزاء الرقم مكتوبة بترتيب معكوس. هل هو صحيح هكذا؟",
};
const WORDS_QUOTED = 60;

/** One warning for each kind of doubt, quoting all the words that raised it. */
export function warningsOf(doubts: Doubt[]): { code: WarningCode; message: string }[] {
  if (doubts.length === 0) return [];
  return [...Map.groupBy(doubts, ({ code }) => code)].map(([code, alike]) => {
    const words = [...new Set(alike.map((doubt) => doubt.words))].join("، ");
    return { code, message: WARNING_MESSAGES[code](words.slice(0, WORDS_QUOTED).toWellFormed()) };
  });
}
