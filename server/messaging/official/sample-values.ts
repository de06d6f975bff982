import { readFile } from "node:fs/promises";
import type { SampleFile } from "#server/messaging/channels/cloud/management";
import type { Content } from "#server/messaging/channels/cloud/templates";
import { packagePath } from "#server/platform/package-root";
import type { Language } from "#shared/basics/domain";

/** What fills a test message, and the sample that Meta reviews a template by. */
export const SAMPLE_CONTENT: Record<Language, Pick<Content, "fields" | "text">> = {
  ar: {
    fields: {
      name: "نورة السالم",
      sender: "أبو فهد",
      occasion: "حفل زواج ابننا فهد",
      date: "الخميس، 3 أبريل 2031",
      time: "8:30 م",
      venue: "قاعة اللؤلؤة",
      link: "https://example.com/i/sample",
      code: "123456",
    },
    text: "هذه رسالة تجريبية.",
  },
  en: {
    fields: {
      name: "Noura Al Salem",
      sender: "Abu Fahd",
      occasion: "the wedding of our son Fahd",
      date: "Thursday, 3 April 2031",
      time: "8:30 pm",
      venue: "Pearl Hall",
      link: "https://example.com/i/sample",
      code: "123456",
    },
    text: "This is a test message.",
  },
};

const SAMPLE_FILES = {
  image: { name: "card.jpg", mimeType: "image/jpeg" },
  video: { name: "card.mp4", mimeType: "video/mp4" },
};

export async function readSampleFile(header: keyof typeof SAMPLE_FILES): Promise<SampleFile> {
  const { name, mimeType } = SAMPLE_FILES[header];
  const bytes = await readFile(packagePath("attached_assets", "template-samples", name));
  return { name, mimeType, bytes };
}
