import { formatDate } from "@shared/basics/dates.ts";
import type { FollowUps } from "@shared/routes/campaigns/follow-ups.ts";

export function describeReminder(
  { reminderDaysBefore, reminderAt }: FollowUps,
  zone: string,
): string {
  if (reminderDaysBefore === null) return "لن نرسل تذكيرًا";
  if (!reminderAt) return "ينتظر تحديد موعد المناسبة";
  const start = formatDate(reminderAt, "moment", zone);
  return new Date(reminderAt) > new Date() ? `يبدأ إرساله ${start}` : `حان وقته منذ ${start}`;
}
