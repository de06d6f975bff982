import { stripInvisible } from "#shared/basics/arabic";
import { toRows } from "./cells.ts";
import { parseLines } from "./split-text.ts";
import { asSkipped, type Row, type SkippedLine } from "./table.ts";

/** "[12/5, 10:30 PM] Sender: " on an iPhone or when copied, "12/5/2025, 10:30 - Sender: " on Android. */
const PREFIX =
  /^\s*(?:\[[^\]]{0,30}\p{Nd}[:.]\p{Nd}{2}[^\]]{0,30}\]|\p{Nd}{1,4}[/.-]\p{Nd}{1,2}[/.-]\p{Nd}{1,4}[,،]?\s\p{Nd}{1,2}[:.]\p{Nd}{2}[^-]{0,12}\s-)\s(?:([^:]{1,60}):(?:\s|$))?/u;
const GROUP_NOTICE =
  /[أا]ضاف|[أا]ضفت|[إا]ضاف[ةت]|غادر|انضم|[أا]زال|[أا]زلت|[إا]زال[ةت]|غيّ?ر|تغيّ?ر|تغيير|[أا]نش[أا]|مشفر|تشفير|مشرف|مكالمة|\b(?:added|left|joined|removed|changed|created|encrypted|admin|call|pinned)\b/i;
const ATTACHMENT =
  /^<[^>]*>$|omitted$|\((?:file attached|الملف مرفق|ملف مرفق)\)|message was deleted|deleted this message|حذف(?:ت)? هذه الرسالة|^(?:لم يتم [إا]دراج|تم استبعاد)/i;
const NOT_THE_MESSAGE = /<(?:This message was edited|تم تعديل هذه الرسالة)\.?>|@\p{Nd}{7,}/giu;
const LINES_SEARCHED = 20;

export function isChat(text: string): boolean {
  const lines = stripInvisible(text.slice(0, 8000)).split("\n", LINES_SEARCHED);
  return lines.some((line) => PREFIX.test(line));
}

/** What people wrote in a WhatsApp chat, apart from times, senders and WhatsApp's own notices. */
export function readChat(text: string): { rows: Row[]; notices: SkippedLine[] } {
  const lines = parseLines(text);
  const rows: Row[] = [];
  const notices: SkippedLine[] = [];
  for (const { number, cells } of toRows(lines)) {
    const [line = ""] = cells;
    const prefix = PREFIX.exec(line);
    const message = line.slice(prefix?.[0].length).replace(NOT_THE_MESSAGE, "").trim();
    // A notice has no sender, or on an iPhone a left-to-right mark after the sender.
    const mayBeNotice = !!prefix && (!prefix[1] || /: \u200e/.test(lines[number - 1]?.[0] ?? ""));
    const row = { number, cells: [message] };
    if (ATTACHMENT.test(message) || (mayBeNotice && GROUP_NOTICE.test(message)))
      notices.push(asSkipped(row));
    else if (message) rows.push(row);
  }
  return { rows, notices };
}
