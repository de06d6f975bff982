import type { Language } from "#shared/basics/domain";

/** What a test message is filled with. */
export const SAMPLE_VALUES: Record<Language, Record<string, string>> = {
  ar: {
    name: "نورة السالم",
    sender: "أبو فهد",
    occasion: "حفل زواج ابننا فهد",
    date: "الخميس، 3 أبريل 2031",
    time: "8:30 م",
    venue: "قاعة اللؤلؤة",
    link: "https://example.com/i/sample",
    code: "123456",
    text: "هذه رسالة تجريبية.",
  },
  en: {
    name: "Noura Al Salem",
    sender: "Abu Fahd",
    occasion: "the wedding of our son Fahd",
    date: "Thursday, 3 April 2031",
    time: "8:30 pm",
    venue: "Pearl Hall",
    link: "https://example.com/i/sample",
    code: "123456",
    text: "This is a test message.",
  },
};
