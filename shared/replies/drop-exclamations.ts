import { lineOf, type Token } from "./token.ts";

const DELIGHT = /[😍🥰🥹🤩🥳😱😂🤣😻🎉]/u;
const WONDER = /شا ?اله|ماشاله|تبارك|معقول|صدق|اخيرا|(?:^| )(?:واو|wow|omg)(?= |$)/;
const CONGRATULATION = /مبروك|مبارك|عقبال|congrat|mabro/;
const COMPLAINT = /زعج|ازعاج|غلط|خطا|رسايل|wrong|spam|anoy|mesag/;

/** As often a sigh, a "what" or a "which" as a yes. */
const FAINT_YES = /^[وف]?(?:اي|ايه|اه|يس|يب|اجل|yas)$/;
/** "Stop" as people also say it in surprise. «إيقاف» is only ever a request. */
const HALT = /^[وف]?(?:وقف|وقفوا|اوقف|اوقفوا|توقف|توقفوا|قف|ستوب|stop|stop it)$/;
const INVOKES_GOD = /^و?(?:اله|الهم|ربي|ربنا|يارب|يا رب|عسي|جعل)$/;

const BLESSING = /\b(?:kind|praise|warm)\b/;
const ONLY_BLESSING_NEXT = /^(?:(?:,|\?|no|o|title|name|called)(?: |$))*(?:kind|praise|warm|$)/;
const ANSWER_NEXT = /^(?:, )*(?:yes|willing|we|me|will|come|coming|attend|[nd]\d)/;

/** What the whole message shows of the guest's mood. */
interface Mood {
  blesses: boolean;
  congratulates: boolean;
  amazed: boolean;
  regrets: boolean;
  complains: boolean;
  /** It has a question, or words that we do not know. */
  saysMore: boolean;
}

function moodOf(tokens: Token[]): Mood {
  const text = tokens.map(({ folded }) => folded).join(" ");
  const line = lineOf(tokens);
  const withoutWilling = tokens.filter(({ tags }) => !tags.endsWith("willing"));
  return {
    blesses: BLESSING.test(line),
    congratulates: CONGRATULATION.test(text),
    amazed: DELIGHT.test(text) || withoutWilling.some(({ folded }) => WONDER.test(folded)),
    regrets: /\b(?:sorry|away|wished)\b/.test(line),
    complains: COMPLAINT.test(text),
    saysMore: /\b(?:x|name|child|asker)\b|\?/.test(line),
  };
}

function isCryOfNo({ written }: Token, following: Token[], mood: Mood): boolean {
  if (mood.regrets) return false;
  const stretched = /لاا|noo|لا ?لا/.test(written);
  const mark = following.find(({ tags }) => !/^(?:|o|title|called)$/.test(tags))?.folded ?? "";
  if (stretched && DELIGHT.test(mark)) return true;
  if (!stretched && following.length === 0) return false;
  if (!ONLY_BLESSING_NEXT.test(lineOf(following))) return false;
  const exclaimed = /^[!?؟‼]/.test(mark);
  const swears = following[0]?.folded === "واله";
  if (stretched) return mood.amazed || mood.blesses || following[0]?.tags === "o";
  return mood.amazed || ((exclaimed || swears) && mood.congratulates);
}

function isCryOfYes({ folded, written }: Token, following: Token[], mood: Mood): boolean {
  const faint = FAINT_YES.test(folded) || /^اي+و+(?:اا|هه)/.test(written);
  return faint && (mood.blesses || mood.amazed) && !ANSWER_NEXT.test(lineOf(following));
}

/** `halt` is a "stop" that may or may not be a request, which the host is shown. */
function tagsOfHalt(token: Token, following: Token[], mood: Mood): string {
  if (mood.complains) return token.tags;
  const congratulatesNext = following.some(({ folded }) => CONGRATULATION.test(folded));
  if (mood.amazed || congratulatesNext) return ",";
  return mood.saysMore || (mood.congratulates && token.folded !== "stop") ? "halt" : token.tags;
}

/** Turns into a pause each yes, no or stop that is only a cry: «لاااا 😍 مبروك». */
export function dropExclamations(tokens: Token[]): Token[] {
  const mood = moodOf(tokens);
  const tagsOf = (token: Token, index: number): string => {
    const { tags, folded } = token;
    const following = tokens.slice(index + 1);
    const isPrayer =
      /^(?:لا|ما)$/.test(folded) &&
      INVOKES_GOD.test(tokens[index - 1]?.folded ?? "") &&
      /^ي/.test(following[0]?.folded ?? "");
    if (isPrayer) return "kind";
    // «ولا» is "nor" or "or", and no answer unless a verb follows.
    if (/^(?:and|,) no$/.test(tags) && !/^(?:we )?(?:able|attend|want)/.test(lineOf(following)))
      return "and x";
    if (/^(?:no|no ,|never)$/.test(tags) && isCryOfNo(token, following, mood)) return ",";
    if (tags.endsWith("yes") && isCryOfYes(token, following, mood)) return ",";
    return tags.endsWith("stop") && HALT.test(folded) ? tagsOfHalt(token, following, mood) : tags;
  };
  return tokens.map((token, index) => ({ ...token, tags: tagsOf(token, index) }));
}
