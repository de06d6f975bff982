import { AppError } from "../errors.ts";

export function tooLarge(limit: number): AppError {
  const kilobytes = Math.round(limit / 1024);
  const size =
    kilobytes < 1024 ? `${kilobytes} كيلوبايت` : `${Math.round(kilobytes / 1024)} ميجابايت`;
  return new AppError(413, "too_large", `الحجم أكبر من الحد المسموح، وهو ${size}.`, { limit });
}
