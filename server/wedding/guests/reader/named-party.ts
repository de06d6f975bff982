import { isGivenName } from "./given-names.ts";
import { bare, wordSet } from "./list-words.ts";

const ONE_MORE = wordSet(`
  حرمه زوجته زوجها المدام مدامه مرته بنتها بنته ابنتها ابنته ولدها ولده ابنها ابنه أمها أمه والدتها
  والدته والده أبوه أختها أخته أخوها أخوه أخيه كريمته خادمتها شغالتها صديقتها خالتها عمتها أم أبو
  wife husband spouse partner mrs guest daughter son
`);
const SOME_MORE = wordSet(`
  عائلته عائلتها العائلة عيلته أسرته أسرتها الأسرة أهله أهلها الأهل بناتها بناته البنات أولاده
  أولادها الأولاد أبناؤه أبنائه أبناءه أبنائها أبناؤها عياله عيالها العيال أطفالها الأطفال أخواتها
  خواتها أخوانه إخوته حريمه كريماته حريم زوجات family kids children daughters sons
`);
const FAMILIES = wordSet("عائلة عيلة أسرة أهل بنات عيال أولاد أبناء family");
const AND = wordSet("و مع معها معه معاها ومعها ومعه and with");

/** How many people a text names, as in "ناصر وحرمه" or "نورة وسارة". */
export interface NamedParty {
  atLeast: number;
  /** It names others without saying how many, as in "وبناتها". */
  isOpen: boolean;
}

/** Undefined when the name and its note speak of one person. `words` are the name's, folded. */
export function namedParty(name: string, words: string[], note = ""): NamedParty | undefined {
  const party = { atLeast: name.split("،").length, isOpen: FAMILIES.has(words[0] ?? "") };
  const spelled = /[+&]/.test(name) ? wordsOf(name) : words;
  for (const all of note ? [spelled, ["", ...wordsOf(note)]] : [spelled]) {
    for (const [at, word] of all.entries()) {
      const isJoined = at > 0 && word.startsWith("و") && !isGivenName(word);
      const added = AND.has(all[at - 1] ?? "") ? word : isJoined ? word.slice(1) : "";
      if (!added) continue;
      if (SOME_MORE.has(added)) party.isOpen = true;
      else if (ONE_MORE.has(added) || (all === spelled && isGivenName(added))) party.atLeast++;
    }
  }
  return party.isOpen || party.atLeast > 1 ? party : undefined;
}

function wordsOf(text: string): string[] {
  return bare(text.replace(/[+&]/g, " و ").replace(/\b(?:his|her)\b/gi, "")).split(" ");
}

/** In "أم طلال وبناتها 3" the number counts the daughters, more likely than the whole party. */
export function endsInChildren(text: string): boolean {
  return /(?:^| )(?:و ?|مع )(?:بنات|اولاد|عيال|اطفال|ا?خوات)ها?$/.test(bare(text));
}
