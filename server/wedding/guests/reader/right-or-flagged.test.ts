import fc from "fast-check";
import { expect, test } from "vitest";
import { readFully } from "../../../../tests/support/guest-lists.ts";

// Half of the names and headings are on none of the reader's word lists.
const NAMES = [
  "نورة السالم",
  "أم خالد",
  "أبو عبدالرحمن",
  "فهد بن سعد العلي",
  "Sara Miller",
  "مزنة العقيل",
  "دخيل الله الحربي",
  "قماشة",
  "وسمية بخش",
  "Priya Nair",
];
const HEADINGS = [
  "الجيران",
  "صديقاتي",
  "حريم الحارة",
  "أهل العريس:",
  "الدورية",
  "*ديوانية الخميس*",
  "سفرة ماليزيا",
  "معلمي التحفيظ:",
];
const TITLES = ["الأستاذ / ", "المكرمة : ", "د/ ", "خالتي - "];
const REMARKS = ["بنت خالتي", "جارتنا القديمة", "من طرف الوالدة", "ساكنة بعيد", "الخرج"];
const COUNTS = {
  1: ["", "", "كرت واحد"],
  2: ["كرتين", "(2)", "+1", "شخصين"],
  3: ["ثلاث كروت", "٣ أشخاص", "مع بنتين", "x3"],
};
const BULLETS = [
  () => "",
  () => "• ",
  () => "🌹 ",
  (place) => `${place}- `,
  (place) => `(${place}) `,
];
const GAPS = [" ", " - ", ": ", " 📱", "........", " ✅ ", "\t", "، "];
const SPELLINGS = [
  (national) => `0${national}`,
  (national) => `\u202a+966 ${national.replace(/(..)(...)/, "$1 $2 ")}\u202c`,
  (national) => `0${national}`.replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]),
];
const LAYOUTS = [
  ({ name, gap, phone, count, remark }) => [
    `${name}${gap}${phone} ${count} ${remark && `- ${remark}`}`,
  ],
  ({ name, gap, phone, count, remark }) => [
    `${name} ${remark && `(${remark})`} ${count}${gap}${phone}`,
  ],
  ({ name, gap, phone, count, remark }) => [
    `${phone}${gap}${name} ${count} ${remark && `/ ${remark}`}`,
  ],
  ({ name, phone, count, remark }) => [name, remark, phone, count],
  ({ name, phone, count, remark }) => [`${name} ${count}`, phone, remark],
  ({ name, phone, count, remark }) => [phone, `${name} ${count}`, remark],
];

const oneOf = (values) => fc.constantFrom(...values);
const sometimes = (values) => fc.oneof({ arbitrary: fc.constant(""), weight: 3 }, oneOf(values));
const guest = fc.record({
  name: oneOf(NAMES),
  title: sometimes(TITLES),
  remark: sometimes(REMARKS),
  party: oneOf(
    Object.entries(COUNTS).flatMap(([seats, counts]) =>
      counts.map((count) => [Number(seats), count]),
    ),
  ),
  spell: oneOf(SPELLINGS),
});
/** Each section is written in its own way, as when relatives' messages are pasted together. */
const section = fc.record({
  heading: fc.oneof(fc.constant(""), oneOf(HEADINGS)),
  layout: oneOf(LAYOUTS),
  bullet: oneOf(BULLETS),
  gap: oneOf(GAPS),
  isSpaced: fc.boolean(),
  guests: fc.array(guest, { minLength: 1, maxLength: 5 }),
});

function writeList(sections) {
  const known = new Map();
  const texts = sections.map(({ heading, layout, bullet, gap, isSpaced, guests }) => {
    const records = guests.map(({ name, title, remark, party: [seats, count], spell }, at) => {
      const national = String(550_000_100 + known.size);
      known.set(`+966${national}`, { name, seats });
      const lines = layout({ name: title + name, gap, phone: spell(national), count, remark });
      return bullet(at + 1) + lines.filter(Boolean).join("\n");
    });
    return [heading, records.join(isSpaced ? "\n\n" : "\n")].filter(Boolean).join("\n");
  });
  return { text: texts.join("\n\n"), known };
}

test("every guest of a typed list comes back right or flagged, never wrong in silence", async () => {
  const lists = fc.sample(fc.array(section, { minLength: 1, maxLength: 3 }), {
    seed: 1448,
    numRuns: 600,
  });
  const silent = [];
  let [total, plainlyRight] = [0, 0];
  for (const { text, known } of lists.map(writeList)) {
    const { guests, origins, problems } = await readFully(text);
    if (guests.length + problems.length < known.size) silent.push({ text, lost: true });
    for (const [at, { name, phone, seats = 1 }] of guests.entries()) {
      if (origins[at].warnings.length > 0) continue;
      if (known.get(phone)?.name === name && known.get(phone).seats === seats) plainlyRight++;
      else silent.push({ text, name, phone, seats });
    }
    total += known.size;
  }
  expect(silent).toEqual([]);
  // Flagging every row would pass the check above, and help nobody.
  expect(plainlyRight / total).toBeGreaterThan(0.8);
});
