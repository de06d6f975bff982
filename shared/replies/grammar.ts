/** Rewrites a line of tags, rule by rule, into the few tags that `readReply` judges. */

type Rule = [pattern: string, replacement: string];

const SUBJECT = "(?: (?:me|we))*";
const HELPERS = "(?: (?:me|we|will|able|want|on))*";
const ATTEND = "(?:come|coming|attend)";
const NUMBER = "[nd](\\d+)";
/** A larger number with no "people" after it is more likely a date. */
const FEW = "[nd](\\d|1[0-2])";
const PARTY = "(?:all\\d+|plus\\d+|alone)";
const RUNS_ON =
  "(?:x|warm|kin|family|people|event|place|day|hour|more|on|o|title|with|starts|oclock|glad|love|wish)";

/** Uses small words to tell who is speaking and whether a yes or no stands alone, then drops them. */
const SMALL_WORDS: Rule[] = [
  [
    "(?<!(?:me|we|alone) )it(?: (?:it|small))*(?=(?: (?:anyone|not|will|we))* (?:coming|attend|apology|able|away))",
    "x",
  ],
  ["(?<=not(?: \\S+){0,6} )everyone", "maybe"],
  ["it", "small"],
  [
    "(?:yes|no)(?: small)+(?= ,|$| kind| praise)|(?<=^|, )(?:small )+(?:yes|no|attend)(?= ,|$)",
    "x",
  ],
  ["small|everyone", ""],
  [",(?: ,)+", ","],
];

const PEOPLE: Rule[] = [
  ["(me and|with) title x", "$1 kin"],
  ["(?<!(?:greet|kind|thank|o) )title x(?! (?:,|me|kind|thank|greet|and|willing|yes)|$)", "x"],
  ["(?:o|title)(?: (?:o|title))* (?:x|kin|warm|family)", ","],
  ["(greet|kind|yes|apology|sorry) kin(?= ,|$| (?:kind|but|me))", "$1"],
  [`(?:x|kin|family)(?= anyone| not${HELPERS} coming)`, "unsure"],
  ["anyone", ""],
  ["alone(?= (?:will )?(?:away|not|apology|sorry))", "but me"],
  ["child(?: x)?", "event"],
];

/** A compliment that is being denied or agreed with is not a pause between two sentences. */
const COMPLIMENTS: Rule[] = [
  ["(?:not|able|never) (?:thank|praise)|(?<!(?:come|coming) )(?:yes|no) praise", "x"],
  ["thank|praise", "kind"],
  ["no kind x", "x"],
];

const NEGATION: Rule[] = [
  ["(?<=miss )eventof (?:x|kin)", "event"],
  ["able not", "not able"],
  ["(?:apology|sorry)(?: (?:on|not))* lapse", "kind"],
  [`no(?=(?: we)? (?:able|attend|want))`, "not"],
  [`(?:not|never)${HELPERS} (?:yes|apology|away|glad|honoured)`, "maybe"],
  [`(?:not|never)${HELPERS} miss|never not${HELPERS} ${ATTEND}`, "come"],
  [`not${HELPERS} able${HELPERS} not${HELPERS} ${ATTEND}`, "maybe"],
  [`(?:will )?(?:not|never)${HELPERS} ${ATTEND}(?: ${ATTEND})?`, "absent"],
  [`(?:will )?not${HELPERS} able`, "cannot"],
  [
    `(?:will |want |wish )?apology(?: (?:on|sorry|me and kin))*${SUBJECT} (?:attend|absent)`,
    "absent",
  ],
  ["(?:will|want|wish) (?:we )?(apology|absent)", "$1"],
  ["(?:(?:will|have) )+away", "away"],
  ["absent(?: eventof)+ x(?: (?:and )?x)?", "absent"],
  ["eventof", "event"],
  [`(?<=sorry(?: ,)?${SUBJECT} )will miss`, "absent"],
  ["((?:absent|cannot)(?: (?:event|sorry|day))*) (have|me x|(?:kin|family) away)", "$1 , $2"],
  ["(?<=but |and |apology |(?:absent|cannot|apology) , )(?:kin|family) away", "away"],
  ["have", "x"],
];

/** What the guest wanted or once said, which a "but" is about to take back. */
const WISHES: Rule[] = [
  [`past${SUBJECT} (?:apology|absent|cannot|no|away)(?: ,)? but`, ","],
  [`past${SUBJECT} away`, "maybe"],
  [`(?<=yes )want${SUBJECT} attend(?! (?:, )?but)`, "come"],
  [`wish${SUBJECT} able(?! (?:we )?attend)`, "wished"],
  [`(?:past )?(?:wish|want|wished)(?: (?:me|we|will|able|could|past))* ${ATTEND}`, "wished"],
  [`past${HELPERS} (?:(?:glad|honoured) )?(?:${ATTEND}|yes|wish|wished|honoured)`, "wished"],
  [
    `(?:could )?(?:love|wish|glad|honoured)${HELPERS}(?: ${ATTEND})?(?: event)*(?: ,)? but`,
    "wished but",
  ],
  [`(?:could )?love(?: ${ATTEND})?`, "kind"],
  ["will wished|wished (?:x|warm|event)", "wished"],
];

const ACCEPTANCE: Rule[] = [
  [`(?:will |could )*(?:glad|honoured)(?: and (?:glad|honoured))?${HELPERS} ${ATTEND}`, "come"],
  ["(?:and )?honoured", "yes"],
  [`will(?: (?:will|able|we|yes|willing))* ${ATTEND}(?: ${ATTEND})?`, "come"],
  [`(yes|willing)${SUBJECT} (?:able )?(?:we )?attend`, "$1 come"],
  // With no subject and no future, "أجي مع أمي" asks for permission.
  ["(?<!me |me able |we able )attend(?= (?:manner|with|without|at|on|alone))", "x"],
  ["(?:able )?(we )?attend", "$1coming"],
  ["(?<=yes |yes , )(?:me|we) (?:will|able)(?= ,|$)", "yes"],
  ["(?<=but |but me |but we )maybe(?: will)? manner|will manner", "manner"],
  [
    `no(?: no)* (?:, )?afterall|no(?= yes${SUBJECT} com)|no ,(?=${SUBJECT}(?: yes)? com)`,
    "afterall",
  ],
];

/** `all3` is a party of three; `plus3` is three besides the guest; `some` is company uncounted. */
const HEAD_COUNT: Rule[] = [
  [`(?:at|on) ${NUMBER}(?: oclock)*|${NUMBER}(?: oclock)+`, "manner"],
  ["without (?:kin|family)", "manner"],
  [`(people|kin) [nd]1`, "n1 $1"],
  ["(kin|family|x) and me", "me and $1"],
  ["(?:and )?(?:will )?with(?: (?:me|with))*", "with"],
  [`me((?: (?:come|coming|willing))*) and(?= (?:kin|family|x|[nd]\\d+))`, "me$1 with"],
  [`(com(?:e|ing)(?: willing)?) and(?= (?:kin|family)(?: ,|$| and| willing| with))`, "$1 with"],
  [`(?<=with(?: \\S+){1,8} )and(?= (?:kin|family|[nd]\\d+))`, "with"],
  // Collapsing the doubled letter of "وولدي" removed its "and".
  ["with kin kin", "with kin with kin"],
  [`with ${FEW}(?: (?:people|family|kin))*(?: with(?= ,|$| com| we| willing))?`, "plus$1"],
  ["with kin(?: with(?= ,|$))?", "plus1"],
  ["with (?:people|family|x)(?: (?:family|with(?= ,|$)))?", "some"],
  [`(?:total )?${NUMBER} people|total (?:, )?${NUMBER}`, "all$1$2"],
  [`${NUMBER} we total`, "all$1"],
  [`(all\\d+) and ${NUMBER} (?:family|people)`, "$1 also$2"],
  ["(all\\d+) and (all\\d+|kin|family|x)", "$1 some"],
  ["(plus\\d+) and x", "$1 some"],
  ["(?<=(?:come|coming|yes)(?: me| willing| ,)* )d1(?= ,|$)", "yes"],
  [`(?<=(?:come|coming|yes|we)(?: (?:me|we|will|willing|but|event|,))* )${FEW}`, "all$1"],
  [`(?!d1)${NUMBER}(?=(?: willing)? we com\\w+)`, "all$1"],
  ["(all\\d+) and (?:kin|family|x|[nd]\\d+)", "$1 some"],
  ["(?:will )?will(?= all\\d+)|(?<=all\\d+ )will", ""],
  ["but(?= (?:me )?(?:alone|all\\d+|plus\\d+))|but$", ""],
];

/** The digits that the invitation offers. "2, God willing" is more likely two people than a no. */
const MENU: Rule[] = [
  ["d2(?: ,)? willing|willing(?: ,)? d2", "maybe"],
  ["d1|^n1$", "yes"],
  ["d2", "no"],
];

const BLESSINGS: Rule[] = [
  // An unknown word just before the verb may be its subject, or a misspelt "not".
  [
    `(?:x|kin|family)(?=(?: we)? (?:come|coming)| (?:yes|no)(?!${SUBJECT} (?:com|abs|can|apo)))`,
    "unsure",
  ],
  // So may a thing: "الفرحة جاية" and "العروس جاية" say nothing of the guest.
  ["(?<=^|, |and )(?:warm|event|place)(?= coming)", "unsure"],
  ["(?<=(?:come|we coming) willing )x", "kind"],
  ["(?<=^|, |and )willing(?= (?:x|warm|wished))", "kind"],
  ["(?<=^|, |and |willing )(?:warm|glad|wish)", "kind"],
  [`kind(?: (?:and )?(?:${RUNS_ON}|kind|willing(?!${SUBJECT} (?:com|yes))))*`, "kind"],
  // "أنا وأمي نبارك لكم" and "love from both of us" count nobody.
  [`(?<=kind )(?:(?:me|we) )*${PARTY}(?: ${PARTY})*(?= ,|$| kind)`, "x"],
  [`(?<=^|, |greet )(?:(?:me|we) )+(?:${PARTY} )+kind`, "x"],
  [`away(?: (?:and )?(?:${RUNS_ON}|away|at))* x(?: (?:${RUNS_ON}|away|at))*`, "away x"],
  ["away(?: (?:and )?(?:day|hour|on|more|event|place|away))+", "away"],
  ["kind \\?", "? kind"],
  ["(come|coming|yes|willing|all\\d+|plus\\d+)(?= (?:where|when|send|could|asker))", "$1 ,"],
];

const RULES = [
  SMALL_WORDS,
  PEOPLE,
  COMPLIMENTS,
  NEGATION,
  WISHES,
  ACCEPTANCE,
  HEAD_COUNT,
  MENU,
  BLESSINGS,
]
  .flat()
  .map(([pattern, replacement]): [RegExp, string] => [
    new RegExp(`(?<=^| )(?:${pattern})(?= |$)`, "g"),
    replacement,
  ]);

function tidy(tags: string): string {
  return tags.replace(/ +/g, " ").trim();
}

export function applyGrammar(tags: string): string {
  return RULES.reduce(
    (line, [pattern, replacement]) => tidy(line.replace(pattern, replacement)),
    tidy(tags),
  );
}
