import sharp from "sharp";
import { limitDrawing } from "../../drawing/limit-drawing.ts";
import { LONGEST_SIDE } from "../resize-image.ts";
import { assignProfile, displayP3 } from "./colour-profile.ts";
import type { Pixels } from "./messages.ts";

/** A PNG no larger than a card, which carries the pixels' colour profile. */
export function toPng(pixels: Pixels): Promise<Buffer> {
  return limitDrawing(async () => {
    const png = await open(pixels)
      .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: "inside", withoutEnlargement: true })
      .png({ compressionLevel: 0 })
      .toBuffer();
    const { profile } = pixels;
    if (!profile) return png;
    return assignProfile(png, profile === "display-p3" ? await displayP3() : profile);
  });
}

export async function toDataUrl(pixels: Pixels): Promise<string> {
  const jpeg = await limitDrawing(() => open(pixels).jpeg({ quality: 75 }).toBuffer());
  return `data:image/jpeg;base64,${jpeg.toString("base64")}`;
}

function open({ data, width, height, channels }: Pixels): ReturnType<typeof sharp> {
  return sharp(data, { raw: { width, height, channels } });
}
