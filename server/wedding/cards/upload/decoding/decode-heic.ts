import { type ImageHandle, type Libheif, loadLibheif, type Plane } from "./libheif.ts";
import type { Pixels } from "./messages.ts";
import { MAX_HEIC_MEGAPIXELS, refusal } from "./refusals.ts";

/** The number that H.273 gives to the primaries of Display P3. */
const P3_PRIMARIES = 12;
const ERROR_BYTES = 12;

/** The file's main picture. libheif joins its tiles, and turns and mirrors it as the file says. */
export function decodeHeic(bytes: Uint8Array): Pixels {
  const heif = loadLibheif();
  const context = heif.heif_context_alloc();
  const { code } = heif.heif_context_read_from_memory(context, bytes);
  if (code !== heif.heif_error_code.heif_error_Ok) throw refusal("unreadable_image");
  const handle = heif.heif_js_context_get_primary_image_handle(context);
  if ("code" in handle) throw refusal("unreadable_image");
  const area = heif.heif_image_handle_get_width(handle) * heif.heif_image_handle_get_height(handle);
  if (area > MAX_HEIC_MEGAPIXELS * 1_000_000) throw refusal("image_too_large");

  const profile = profileOf(heif, handle);
  const channels = heif.heif_image_handle_has_alpha_channel(handle) ? 4 : 3;
  const { heif_chroma_interleaved_RGB: rgb, heif_chroma_interleaved_RGBA: rgba } = heif.heif_chroma;
  const space = heif.heif_colorspace.heif_colorspace_RGB;
  const plane = heif.heif_js_decode_image2(handle, space, channels === 4 ? rgba : rgb)
    .channels?.[0];
  if (!plane) throw refusal("unreadable_image");
  const { width, height } = plane;
  return { data: withoutPadding(plane, channels), width, height, channels, profile };
}

function withoutPadding({ data, width, height, stride }: Plane, channels: number): Pixels["data"] {
  const rowBytes = width * channels;
  const packed = new Uint8Array(rowBytes * height);
  for (let row = 0; row < height; row++) {
    packed.set(data.subarray(row * stride, row * stride + rowBytes), row * rowBytes);
  }
  return packed;
}

/** An iPhone's photos are in Display P3, and look dull if that is ignored. */
function profileOf(heif: Libheif, { $$: { ptr: handle } }: ImageHandle): Pixels["profile"] {
  const error = heif._malloc(ERROR_BYTES);
  const size = heif._heif_image_handle_get_raw_color_profile_size(handle);
  if (size > 0) {
    const start = heif._malloc(size);
    heif._heif_image_handle_get_raw_color_profile(error, handle, start);
    return heif.HEAPU8.slice(start, start + size);
  }
  // With no profile, a file may name its primaries by number: the second field of this struct.
  const pointer = heif._malloc(4);
  heif._heif_image_handle_get_nclx_color_profile(error, handle, pointer);
  const intAt = (address: number): number => heif.HEAP32[address / 4] ?? 0;
  const isP3 = intAt(error) === 0 && intAt(intAt(pointer) + 4) === P3_PRIMARIES;
  return isP3 ? "display-p3" : undefined;
}
