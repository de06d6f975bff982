import { fileTypeFromBuffer } from "file-type";
import { invalid } from "#server/platform/errors";

const IMAGES = ["jpg", "png", "apng", "webp", "gif", "avif"];
const VIDEOS = ["mp4", "mov", "m4v", "3gp"];

/** Tells a picture from a video by its first bytes, whatever its name or stated type. */
export async function detectUploadType(
  upload: Buffer,
): Promise<{ type: "image" | "video"; mimeType: string }> {
  const { ext = "", mime: mimeType = "" } =
    (await fileTypeFromBuffer(upload).catch(() => undefined)) ?? {};
  if (IMAGES.includes(ext)) return { type: "image", mimeType };
  if (VIDEOS.includes(ext)) return { type: "video", mimeType };
  if (ext === "heic") {
    throw invalid(
      "heic_image",
      "صيغة HEIC غير مدعومة. احفظ الصورة بصيغة JPG، أو خذ لها لقطة شاشة وارفعها.",
    );
  }
  if (ext === "pdf") {
    throw invalid(
      "unsupported_file",
      "هذا ملف PDF. صدّر البطاقة صورةً، أو خذ لها لقطة شاشة وارفعها.",
    );
  }
  throw invalid(
    "unsupported_file",
    "هذا الملف ليس صورة أو فيديو نقبله. اختر صورة JPG أو PNG أو WebP، أو فيديو MP4 أو MOV.",
  );
}
