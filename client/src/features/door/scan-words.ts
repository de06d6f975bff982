import type { Noun } from "@shared/basics/plural.ts";
import type { ScanReason, ScanResult } from "@shared/door/rules.ts";

export const RESULTS: Record<ScanResult, string> = {
  admitted: "أهلًا وسهلًا",
  already: "سبق الدخول",
  declined: "اعتذر عن الحضور",
  invalid: "بطاقة غير صالحة",
};

export const REASONS: Record<ScanReason, string> = {
  unknown: "ليست بطاقة دخول نعرفها",
  wrong_event: "البطاقة لمناسبة أخرى",
  wrong_door: "البطاقة لباب آخر",
  not_active: "البطاقة غير مفعّلة، راجع صاحب المناسبة",
  too_many_seats: "العدد أكبر من الباقي على البطاقة",
  entry_off: "الدخول بالباركود متوقف",
  event_cancelled: "المناسبة ملغاة",
  event_over: "انتهت المناسبة",
};

export const SCANS: Noun = {
  one: "عملية واحدة",
  two: "عمليتان",
  few: "عمليات",
  many: "عملية",
  other: "عملية",
};

export function groupName(group: string): string {
  return group || "بلا مجموعة";
}
