import { z } from "zod";
import type { Config } from "#server/platform/config";
import { ANSWER_BUTTONS, numberValues } from "#shared/messaging/cloud-templates";
import type { CloudAccount } from "./account.ts";
import type { Edition } from "./editions.ts";
import {
  type GraphAnswer,
  META,
  REQUEST_MS,
  readAnswer,
  UPLOAD_MS,
  VERSION,
} from "./graph-answer.ts";

/** An account whose ids let it set itself up. */
export type ManagedAccount = Pick<CloudAccount, "token" | "phoneNumberId"> & {
  businessAccountId: string;
  appId: string;
};

export interface SampleFile {
  name: string;
  mimeType: string;
  bytes: Buffer;
}

/** What Meta reviews a template by. */
interface Sample {
  values: string[];
  /** From `uploadSample`, for a template with a header. */
  handle?: string;
}

const optionalText = z.string().optional().catch(undefined);
const reviewed = z.object({ status: z.string(), category: optionalText });
const listed = reviewed.extend({
  name: z.string(),
  language: z.string(),
  rejected_reason: optionalText,
  quality_score: z.object({ score: z.string() }).optional().catch(undefined),
});
export type ListedTemplate = z.infer<typeof listed>;

/** Meta's Business Management API for one account. No call throws, and none is repeated. */
export interface Management {
  phoneNumberIds(): Promise<GraphAnswer<string[]>>;
  /** Has Meta send this account's webhooks to the app. It is harmless to repeat. */
  subscribe(): Promise<GraphAnswer<unknown>>;
  /** People a day. Undefined when Meta names no tier that we can read. */
  dailyLimit(): Promise<GraphAnswer<{ limit?: number }>>;
  listTemplates(): Promise<GraphAnswer<ListedTemplate[]>>;
  /** Gives the file's handle. */
  uploadSample(file: SampleFile): Promise<GraphAnswer>;
  submit(edition: Edition, sample: Sample): Promise<GraphAnswer<z.infer<typeof reviewed>>>;
}

const LISTED_FIELDS = "name,language,status,category,rejected_reason,quality_score";
/** An account holds 6,000 templates at most. */
const MAX_PAGES = 100;
/** The largest cap that the admin can enter. */
const UNLIMITED = 10_000_000;

const withId = z.object({ id: z.string() });
const tier = z
  .object({ whatsapp_business_manager_messaging_limit: optionalText })
  .transform((body) => ({ limit: limitOfTier(body.whatsapp_business_manager_messaging_limit) }));

export function isManaged<Account extends Partial<ManagedAccount>>(
  account: Account,
): account is Account & Pick<ManagedAccount, "businessAccountId" | "appId"> {
  return Boolean(account.businessAccountId && account.appId);
}

export function openManagement(
  { WHATSAPP_CLOUD_URL: origin = META }: Config,
  { token, phoneNumberId, businessAccountId, appId }: ManagedAccount,
): Management {
  function call<Value>(
    expected: z.ZodType<Value>,
    path: string,
    init: RequestInit = {},
  ): Promise<GraphAnswer<Value>> {
    const response = fetch(`${origin}/${VERSION}/${path}`, {
      headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
      redirect: "error",
      signal: AbortSignal.timeout(REQUEST_MS),
      ...init,
    });
    return readAnswer(
      expected,
      response.then((answer) => answer.json()),
    );
  }

  async function listAll<Item>(item: z.ZodType<Item>, path: string): Promise<GraphAnswer<Item[]>> {
    const page = z.object({
      data: z.array(item),
      paging: z
        .object({ next: optionalText, cursors: z.object({ after: optionalText }).optional() })
        .optional(),
    });
    const items: Item[] = [];
    let cursor = "";
    for (let count = 0; count < MAX_PAGES; count++) {
      const answer = await call(page, `${path}&limit=100${cursor}`);
      if (answer.kind !== "done") return answer;
      const { data, paging } = answer.value;
      items.push(...data);
      // The last page has cursors too, but no `next`.
      if (!paging?.next || !paging.cursors?.after) return { kind: "done", value: items };
      cursor = `&after=${encodeURIComponent(paging.cursors.after)}`;
    }
    return { kind: "lost", detail: "a list that does not end" };
  }

  return {
    phoneNumberIds: () =>
      listAll(
        withId.transform(({ id }) => id),
        `${businessAccountId}/phone_numbers?fields=id`,
      ),
    subscribe: () =>
      call(z.object({ success: z.literal(true) }), `${businessAccountId}/subscribed_apps`, {
        method: "POST",
      }),
    dailyLimit: () =>
      call(tier, `${phoneNumberId}?fields=whatsapp_business_manager_messaging_limit`),
    listTemplates: () =>
      listAll(listed, `${businessAccountId}/message_templates?fields=${LISTED_FIELDS}`),
    async uploadSample({ name, mimeType, bytes }) {
      const query = new URLSearchParams({
        file_name: name,
        file_length: String(bytes.length),
        file_type: mimeType,
      });
      const session = await call(withId, `${appId}/uploads?${query}`, { method: "POST" });
      if (session.kind !== "done") return session;
      // The id ends in a query string of its own, so it is not escaped.
      return call(
        z.object({ h: z.string() }).transform(({ h }) => h),
        session.value.id,
        {
          method: "POST",
          headers: { authorization: `OAuth ${token}`, file_offset: "0" },
          body: new Uint8Array(bytes),
          signal: AbortSignal.timeout(UPLOAD_MS),
        },
      );
    },
    submit(edition, sample) {
      const { name, language, category } = edition;
      const components = componentsOf(edition, sample);
      return call(reviewed, `${businessAccountId}/message_templates`, {
        method: "POST",
        body: JSON.stringify({ name, language, category: category.toUpperCase(), components }),
      });
    },
  };
}

/** Tiers read `TIER_250`, `TIER_2K` and so on up to `TIER_UNLIMITED`. */
function limitOfTier(name = ""): number | undefined {
  if (name.endsWith("UNLIMITED")) return UNLIMITED;
  const [, count, thousands] = /^TIER_([1-9]\d*)(K?)$/.exec(name) ?? [];
  return count ? Number(count) * (thousands ? 1000 : 1) : undefined;
}

function componentsOf(edition: Edition, { values, handle }: Sample): object[] {
  const { category, header, body, footer, asks, language } = edition;
  if (category === "authentication") {
    // It names no expiry, because the same template carries access codes, which have none.
    return [
      { type: "BODY", add_security_recommendation: true },
      { type: "BUTTONS", buttons: [{ type: "OTP", otp_type: "COPY_CODE" }] },
    ];
  }
  const buttons = ANSWER_BUTTONS[language].map((text) => ({ type: "QUICK_REPLY", text }));
  return [
    header && {
      type: "HEADER",
      format: header.toUpperCase(),
      example: { header_handle: [handle] },
    },
    { type: "BODY", text: numberValues(body), example: { body_text: [values] } },
    footer && { type: "FOOTER", text: footer },
    asks && { type: "BUTTONS", buttons },
  ].filter((component) => typeof component === "object");
}
