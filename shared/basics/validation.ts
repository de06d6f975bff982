import type { z } from "zod";
import { formatNumber } from "./plural.ts";

/** Says in everyday Arabic what is wrong with a field, unless its schema has its own words. */
export function describeIssue(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case "invalid_type":
      if (issue.input === undefined || issue.input === "") return "هذا الحقل مطلوب";
      if (issue.expected === "int" || issue.expected === "number") return "اكتب رقمًا صحيحًا";
      return `نوع القيمة غير صحيح، والمطلوب ${issue.expected}`;
    case "too_small": {
      const least = formatNumber(Number(issue.minimum));
      if (issue.origin === "string")
        return least === "1" ? "هذا الحقل مطلوب" : `أقل عدد للأحرف ${least}`;
      return issue.origin === "array" ? `اختر ${least} على الأقل` : `أقل قيمة ${least}`;
    }
    case "too_big": {
      const most = formatNumber(Number(issue.maximum));
      if (issue.origin === "string") return `النص طويل، وأكبر عدد للأحرف ${most}`;
      return issue.origin === "array" ? `أكبر عدد في المرة الواحدة ${most}` : `أكبر قيمة ${most}`;
    }
    case "invalid_value":
      return `اختر واحدًا من: ${issue.values.join("، ")}`;
    default:
      return "القيمة ليست بالصيغة المطلوبة";
  }
}
