import { fileTypeFromBuffer } from "file-type";
import { invalid } from "#server/platform/errors";

/** Extensions as `file-type` gives them. Only ffmpeg reads a video that is not MP4 or its kin. */
const TYPES = {
  image: ["jpg", "png", "apng", "webp", "gif", "avif"],
  heic: ["heic"],
  pdf: ["pdf"],
  mp4: ["mp4", "mov", "m4v", "3gp"],
  otherVideo: ["webm", "mkv", "avi", "asf", "mpg", "mts", "flv", "3g2"],
};

type UploadType = keyof typeof TYPES;

/** Tells what a file is by its first bytes, whatever its name or stated type. */
export async function detectUploadType(
  upload: Buffer,
): Promise<{ type: UploadType; mimeType: string }> {
  if (upload.length === 0) {
    throw invalid("unsupported_file", "الملف فارغ. نزّله على جهازك كاملًا، ثم ارفعه من جديد.");
  }
  const { ext = "", mime: mimeType = "" } =
    (await fileTypeFromBuffer(upload).catch(() => undefined)) ?? {};
  const type = (Object.keys(TYPES) as UploadType[]).find((name) => TYPES[name].includes(ext));
  if (type) return { type, mimeType };
  // PDF readers allow a little before the header, such as a byte-order mark.
  if (!ext && upload.subarray(0, 1024).includes("%PDF-")) {
    return { type: "pdf", mimeType: "application/pdf" };
  }
  throw invalid(
    "unsupported_file",
    "لا نقبل هذا النوع من الملفات. اختر صورة JPG أو PNG أو HEIC، أو ملف PDF، أو فيديو MP4 أو MOV.",
  );
}
