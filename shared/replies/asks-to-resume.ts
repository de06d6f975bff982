import { foldText } from "../basics/arabic.ts";

// The patterns are spelled as `foldText` leaves words.
const COURTESY =
  /السلام عليكم|لو سمحت(م|وا|ي)?|من فضلكم?|الله يعافيكم?|شكرا|رجاا?(?!\S)|ممكن|\b(please|pls|thanks|thank you|hi|hello)\b/g;
const MESSAGES = "(الرسايل|رسايلكم|الارسال|الاشعارات|الاشتراك)";
const AGAIN = "(من جديد|مجددا|مره (ثانيه|اخري))";
const THE_MESSAGES = "((the|my|your) )?messages";

const REQUESTS = [
  "تفعيل|تشغيل|استيناف|اشتراك|اشترك|(الغا|الغوا|الغي) (الايقاف|ايقاف الرسايل)",
  `(تفعيل|تشغيل|استيناف|اعاده( تفعيل)?|(رجع|فعل|شغل|استانف|اعيد)(وا|و)?)( لي)? ${MESSAGES}( ${AGAIN})?`,
  `(ابي|ابغي|ابغا|اريد|ودي|بدي)( ارجع)?( (استقبال|استقبل|استلام|استيناف|ترجع|ترجعون))? ${MESSAGES}( ${AGAIN})?`,
  `(ارسل(وا|و)? ?لي|راسلوني)( ${MESSAGES})? ${AGAIN}`,
  "start|unstop|resume|(re ?)?subscribe( me)?|opt( me)?( back)? ?in",
  `(resume|restart|start|turn on)( sending)?( me)? ${THE_MESSAGES}( again)?`,
  `(you can )?((message|text) me|send me ${THE_MESSAGES}) again`,
  `i (want|would like)( to (get|receive))? ${THE_MESSAGES} (again|back)`,
].map((pattern) => new RegExp(`^(${pattern})$`));

/** Whether the whole message asks for messages to start again. Anything less leaves a stop standing. */
export function asksToResume(text: string): boolean {
  // Without its last hamza, «ابدأ» (start) would read as «أبدًا» (never).
  const words = foldText(text.replace(/[اإأ]بدأ/, "تفعيل"))
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .replace(COURTESY, "")
    .replace(/ +/g, " ")
    .trim();
  return REQUESTS.some((request) => request.test(words));
}
