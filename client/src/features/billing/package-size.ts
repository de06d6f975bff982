import { UNLIMITED } from "@shared/basics/domain.ts";
import { countOf, MESSAGES } from "@shared/basics/plural.ts";

export function packageSize(messages: number): string {
  if (messages === UNLIMITED) return "رصيد مفتوح";
  return messages === 0 ? "ليس باقة" : countOf(messages, MESSAGES);
}
