import { AppError } from "#server/platform/errors";
import { formatNumber } from "#shared/basics/plural";
import { IMPORT_LIMITS } from "#shared/wedding/guest-rules";

const { megabytes, unzippedMegabytes, rows, pdfPages } = IMPORT_LIMITS;

const REFUSALS = {
  too_large: [413, `الملف أكبر من الحد المسموح، وهو ${megabytes} ميجابايت.`],
  too_large_unzipped: [
    413,
    `محتوى الملف بعد فك ضغطه أكبر من الحد المسموح، وهو ${unzippedMegabytes} ميجابايت.`,
  ],
  too_many_rows: [
    413,
    `صفوف القائمة أكثر من الحد المسموح، وهو ${formatNumber(rows)} صف. قسّمها إلى أكثر من ملف.`,
  ],
  too_many_pages: [413, `صفحات الملف أكثر من الحد المسموح، وهو ${formatNumber(pdfPages)} صفحة.`],
  too_complex: [413, "الملف أثقل من أن نقرأه. انسخ الأسماء والأرقام إلى ملف جديد وارفعه."],
  long_line: [413, "في القائمة سطر طويل جدًّا. اجعل كل مدعو في سطر."],
  empty_list: [422, "لم نجد أسماء ولا أرقامًا في هذه القائمة."],
  unsupported_file: [
    422,
    "لا نقرأ هذا النوع من الملفات. ارفع ملف Excel أو CSV أو Word أو PDF أو جهات اتصال، أو انسخ القائمة والصقها نصًّا.",
  ],
  old_word_file: [
    422,
    "هذا ملف Word بصيغته القديمة. احفظه بصيغة docx، أو انسخ القائمة والصقها نصًّا.",
  ],
  scanned_file: [
    422,
    "هذا الملف صور لا نص فيها. ارفع الملف الأصلي، أو انسخ النص من الصورة بجوالك والصقه.",
  ],
  locked_file: [422, "الملف محمي بكلمة مرور. احفظ نسخة منه دون حماية وارفعها."],
  damaged_file: [422, "الملف تالف أو لم يكتمل تنزيله. افتحه واحفظه من جديد ثم ارفعه."],
} as const;

export type RefusalCode = keyof typeof REFUSALS;

/** A reason to turn away a whole file. */
export function refusal(code: RefusalCode): AppError {
  const [status, message] = REFUSALS[code];
  return new AppError(status, code, message);
}

/** Room for titles, headers and totals, which this early check cannot tell from guests. */
const SPARE_ROWS = 500;

/** Stops a file that is plainly over the limit before any more work is spent on it. */
export function refuseFarTooMany(count: number): void {
  if (count > rows + SPARE_ROWS) throw refusal("too_many_rows");
}
