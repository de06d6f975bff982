import { expect, test } from "vitest";
import { asksToResume } from "./asks-to-resume.ts";

test.each([
  "تفعيل",
  "ابدأ",
  "إلغاء الإيقاف",
  "استئناف الرسائل",
  "رجّعوا لي الرسائل لو سمحتوا 🌹",
  "أبغى أستقبل الرسائل مرة ثانية",
  "أرسلوا لي من جديد",
  "START",
  "Please resume the messages.",
  "you can message me again",
  "opt me back in",
])("«%s» asks for messages again", (text) => expect(asksToResume(text)).toBe(true));

test.each([
  "",
  "أبدًا",
  "إيقاف",
  "إلغاء الاشتراك",
  "ما أبي الرسائل",
  "لا ترسلوا لي مرة ثانية",
  "نعم",
  "شكرا",
  "when does it start?",
  "don't message me again",
  "unsubscribe",
])("«%s» does not", (text) => expect(asksToResume(text)).toBe(false));
