import type { Language } from "../basics/domain.ts";
import type { Celebration, HostKind, WordParts } from "./word-parts.ts";

/** Those whom the day is for: «فهد» «و» «نورة», or «فهد» and then «على كريمة خالد العتيبي». */
export interface Couple {
  /** One or two, to be set large. */
  names: string[];
  /** Stands between two names. */
  joiner: string;
  /** Follows the names, in the size of ordinary text. */
  after: string;
}

/** Read in this order, its parts are one sentence. With no couple, the occasion ends it. */
export interface InvitingSentence {
  /** «يتشرّف», before the families. English has none. */
  lead: string;
  /** None, one or two. */
  families: string[];
  /** «بدعوتكم لحضور حفل زواج ابنه» */
  invite: string;
  couple: Couple | null;
}

/** Whose child someone is: one host's, or that of two parents. */
type Parent = HostKind | "both";
type Relation = "son" | "daughter" | "unnamedDaughter" | "babySon" | "babyDaughter";

interface Grammar {
  celebrations: Record<Celebration, string>;
  relation: (relation: Relation, parent: Parent) => string;
  daughterOf: (family: string) => string;
  and: string;
  marriedTo: string;
  lead: (families: string[], hostKind: HostKind) => string;
  invite: (families: string[], hostKind: HostKind) => string;
}

const ARABIC_RELATIONS: Record<Relation, string> = {
  son: "ابن",
  daughter: "ابنت",
  unnamedDaughter: "كريمت",
  babySon: "مولود",
  babyDaughter: "مولودت",
};
const ARABIC_PRONOUNS: Record<Parent, string> = {
  man: "ه",
  woman: "ها",
  family: "هم",
  both: "هما",
};
const FEMININE_FAMILY = /^(عائل|[أا]سر|قبيل)[ةت]/;

const ARABIC: Grammar = {
  celebrations: {
    wedding: "حفل زواج",
    milka: "حفل عقد قران",
    henna: "ليلة حناء",
    graduation: "حفل تخرّج",
    newborn: "حفل استقبال",
  },
  relation: (relation, parent) => ARABIC_RELATIONS[relation] + ARABIC_PRONOUNS[parent],
  daughterOf: (family) => `كريمة ${family}`,
  and: "و",
  marriedTo: "على",
  // A verb that comes first stays singular, and agrees with the first of its subjects.
  lead: ([first], hostKind) => {
    if (!first) return "";
    return hostKind === "woman" || FEMININE_FAMILY.test(first) ? "تتشرّف" : "يتشرّف";
  },
  invite: (families) => (families.length > 0 ? "بدعوتكم لحضور" : "نتشرّف بدعوتكم لحضور"),
};

const ENGLISH_RELATIONS: Record<Relation, string> = {
  son: "son",
  daughter: "daughter",
  unnamedDaughter: "daughter",
  babySon: "son",
  babyDaughter: "daughter",
};
const ENGLISH_PRONOUNS: Record<Parent, string> = {
  man: "his",
  woman: "her",
  family: "their",
  both: "their",
};

const ENGLISH: Grammar = {
  celebrations: {
    wedding: "the wedding of",
    milka: "the marriage ceremony of",
    henna: "the henna night of",
    graduation: "the graduation party of",
    newborn: "the celebration of the birth of",
  },
  relation: (relation, parent) => `${ENGLISH_PRONOUNS[parent]} ${ENGLISH_RELATIONS[relation]}`,
  daughterOf: (family) => `the daughter of ${family.replace(/^The /, "the ")}`,
  and: "&",
  marriedTo: "to",
  lead: () => "",
  invite: (families, hostKind) => {
    if (families.length === 0) return "We request the pleasure of your company at";
    const verb = families.length === 1 && hostKind !== "family" ? "requests" : "request";
    return `${verb} the pleasure of your company at`;
  },
};

const GRAMMARS: Record<Language, Grammar> = { ar: ARABIC, en: ENGLISH };

/** Who invites, and to whose day. `relation` is «ابنه» or the like, before the first name. */
interface People {
  families: string[];
  relation?: string;
  names: string[];
  joiner?: string;
  after?: string;
}

/** The names in `parts` must already be in `language`. */
export function invitingSentence(parts: WordParts, language: Language): InvitingSentence {
  const grammar = GRAMMARS[language];
  const { families, relation, names, joiner = "", after = "" } = peopleOf(parts, grammar);
  const invite = grammar.invite(families, parts.hostKind);
  const lead = grammar.lead(families, parts.hostKind);
  if (names.length === 0) return { lead, families, invite, couple: null };
  return {
    lead,
    families,
    invite: present([invite, grammar.celebrations[parts.celebration], relation]).join(" "),
    couple: { names, joiner: names.length > 1 ? joiner : "", after },
  };
}

/** The occasion in a few words that stand alone, such as «حفل زواج فهد ونورة». */
export function occasionFrom(parts: WordParts, language: Language): string {
  const grammar = GRAMMARS[language];
  const { names } = peopleOf({ ...parts, firstFamily: "", secondFamily: "" }, grammar);
  const celebration = grammar.celebrations[parts.celebration];
  if (names.length === 0) return celebration.replace(/ of$/, "");
  return `${celebration} ${coupleLine({ names, joiner: grammar.and, after: "" })}`;
}

/** The couple as running text, in which «و» joins the name that follows it, but not an initial. */
export function coupleLine({ names, joiner, after }: Couple): string {
  const between = joiner === ARABIC.and && names[1]?.length !== 1 ? ` ${joiner}` : ` ${joiner} `;
  return present([names.join(between), after]).join(" ");
}

export function isMarriage(celebration: Celebration): boolean {
  return celebration !== "graduation" && celebration !== "newborn";
}

function peopleOf(parts: WordParts, grammar: Grammar): People {
  return isMarriage(parts.celebration) ? marriageOf(parts, grammar) : childOf(parts, grammar);
}

function childOf(parts: WordParts, grammar: Grammar): People {
  const { celebration, child, childIs, hostKind } = parts;
  const families = present([parts.firstFamily, parts.secondFamily]);
  const names = present([child]);
  if (families.length === 0) return { families, names };
  const baby = childIs === "son" ? "babySon" : "babyDaughter";
  const parent = families.length === 2 && hostKind !== "family" ? "both" : hostKind;
  const relation = grammar.relation(celebration === "newborn" ? baby : childIs, parent);
  return { families, relation, names };
}

function marriageOf(parts: WordParts, grammar: Grammar): People {
  const { firstFamily: his, secondFamily: hers, hostKind } = parts;
  const groom = parts.celebration === "henna" ? "" : parts.groom;
  const bride = brideAsShown(parts);
  const families = present([his, hers]);
  const joiner = grammar.marriedTo;

  if (parts.brideStyle === "daughter" && hers) {
    if (!his) {
      const names = present([grammar.relation("unnamedDaughter", hostKind), groom]);
      return { families, names, joiner };
    }
    // After the groom's name or his father's, «كريمته» would make her the wrong man's daughter.
    const daughter = grammar.daughterOf(hers);
    if (!groom) return { families: [his], names: [daughter] };
    const relation = grammar.relation("son", hostKind);
    return { families: [his], relation, names: [groom], after: `${joiner} ${daughter}` };
  }
  if (his && !hers && groom) {
    const relation = grammar.relation("son", hostKind);
    return { families, relation, names: present([groom, bride]), joiner };
  }
  if (hers && !his && bride) {
    const relation = grammar.relation("daughter", hostKind);
    return { families, relation, names: present([bride, groom]), joiner };
  }
  return { families, names: present([groom, bride]), joiner: grammar.and };
}

const TITLE =
  /^(د\s*[./]\s*|(ال(دكتور|مهندس|[أا]ستاذ|[آا]نس|شيخ|[أا]مير)[ةه]|Dr\.?|Eng\.?|Miss|Ms\.?)\s+)(?=\p{L})/u;

/** «نورة» for «د. نورة». */
export function withoutTitle(name: string): string {
  return name.replace(TITLE, "");
}

function brideAsShown({ bride, brideStyle }: WordParts): string {
  if (brideStyle === "name") return bride;
  if (brideStyle !== "initial") return "";
  // The initial of «العنود» is «ع».
  return (
    withoutTitle(bride)
      .replace(/^(ال(?=\p{L}{3})|Al[- ])/u, "")
      .match(/\p{L}/u)?.[0] ?? ""
  );
}

function present(texts: (string | undefined)[]): string[] {
  return texts.filter((text): text is string => Boolean(text));
}
