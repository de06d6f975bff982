import { AppError, invalid } from "#server/platform/errors";
import { countOf, MINUTES } from "#shared/basics/plural";
import { UPLOAD_LIMITS } from "#shared/wedding/card-uploads";

const RESAVE = "أرسله لنفسك في واتساب ثم احفظه وارفعه من جديد، أو صدّره بصيغة MP4 (H.264).";

/** A video that WhatsApp would not play as it is. The host sees this only where there is no ffmpeg. */
export class NeedsConversion extends AppError {
  constructor(code: string, cause: string) {
    super(422, code, `${cause} ${RESAVE}`);
  }
}

const REFUSALS = {
  soundOnly: ["unsupported_video", "هذا الملف صوت بلا صورة. اختر صورة أو فيديو."],
  unreadable: [
    "unreadable_video",
    "تعذّرت قراءة الفيديو. قد يكون تالفًا أو لم يكتمل تنزيله. نزّله من جديد ثم ارفعه.",
  ],
  tooLong: [
    "video_too_long",
    `الفيديو أطول من ${countOf(UPLOAD_LIMITS.videoMinutes, MINUTES)}. قصّه ثم ارفعه من جديد.`,
  ],
  tooManyPixels: ["video_too_large", `دقة هذا الفيديو أعلى من 4K. ${RESAVE}`],
  tooSlow: ["video_too_heavy", `طال تجهيز هذا الفيديو فأوقفناه. ${RESAVE}`],
  notConverted: ["video_not_converted", `لم نتمكن من تجهيز هذا الفيديو. ${RESAVE}`],
  noFfmpeg: ["unsupported_video", `هذا الفيديو لا يقبله واتساب كما هو. ${RESAVE}`],
} as const;

export function videoRefusal(cause: keyof typeof REFUSALS): AppError {
  const [code, message] = REFUSALS[cause];
  return invalid(code, message);
}
