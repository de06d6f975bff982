import { z } from "zod";
import { latinDigits } from "../../basics/arabic.ts";

/** A price as a number, or as text in Latin or Arabic digits. The server checks its currency's decimals. */
export const money = z.preprocess(
  (value: number | string) =>
    typeof value === "string" ? Number(latinDigits(value).replace("٫", ".")) : value,
  z.number("اكتب المبلغ بالأرقام").positive("اكتب مبلغًا أكبر من صفر").max(1_000_000),
);
