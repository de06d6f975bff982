import sharp from "sharp";
import { invalid } from "#server/platform/errors";
import type { Size } from "#shared/wedding/card-layout";
import { limitDrawing } from "../drawing/limit-drawing.ts";

/** WhatsApp shrinks anything longer. */
export const LONGEST_SIDE = 1600;
/** A smaller picture is enlarged, so that a name and a code drawn on it are still sharp. */
const SHORTEST_SIDE = 800;
const MAX_ASPECT = 8;
const MEGAPIXEL = 1_000_000;
/** A plain JPEG is shrunk while it is read. Any other picture may have to be decoded whole. */
const MAX_MEGAPIXELS = { streamed: 110, whole: 40 };

function unreadable(): never {
  throw invalid("unreadable_image", "تعذّرت قراءة الصورة. قد تكون تالفة أو لم يكتمل تنزيلها.");
}

/** An upright sRGB JPEG that WhatsApp takes, with no metadata. Size is judged from the header. */
export async function resizeImage(upload: Buffer): Promise<Size & { content: Buffer }> {
  const { width, height, format, isProgressive } = await sharp(upload, { limitInputPixels: false })
    .metadata()
    .catch(unreadable);
  const limit = MAX_MEGAPIXELS[format === "jpeg" && !isProgressive ? "streamed" : "whole"];
  if (width * height > limit * MEGAPIXEL) {
    throw invalid(
      "image_too_large",
      `أبعاد الصورة أكبر من الحد المسموح، وهو ${limit} ميجابكسل. صغّرها ثم ارفعها من جديد.`,
    );
  }
  const [long, short] = [Math.max(width, height), Math.min(width, height)];
  if (long / short > MAX_ASPECT) {
    throw invalid("image_too_narrow", "الصورة طويلة ونحيفة جدًا، ولن تظهر واضحة في واتساب.");
  }
  const side = Math.min(LONGEST_SIDE, Math.round(long * Math.max(1, SHORTEST_SIDE / short)));
  const { data, info } = await limitDrawing(() =>
    sharp(upload, { autoOrient: true, failOn: "error" })
      .resize(side, side, { fit: "inside" })
      .flatten({ background: "#ffffff" })
      .jpeg({ quality: 88 })
      .timeout({ seconds: 30 })
      .toBuffer({ resolveWithObject: true })
      .catch(unreadable),
  );
  return { content: data, width: info.width, height: info.height };
}
