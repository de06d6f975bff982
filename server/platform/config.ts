import { resolve } from "node:path";
import { z } from "zod";
import { OperatorError } from "./errors.ts";

function wholeNumber(min: number, max: number): z.ZodType<number, unknown> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

function baseUrl(protocol: RegExp, example: string): z.ZodType<string, string> {
  return z
    .url({ protocol, error: `must be a URL such as ${example}` })
    .transform((url) => url.replace(/\/+$/, ""));
}

function secret(length: number): z.ZodOptional<z.ZodString> {
  return z.string().min(length, `must be at least ${length} characters long`).optional();
}

/** `true` means one proxy: trusting every hop would let a client name its own address. */
function trustedProxies(text: string): number | string | false {
  if (text === "false") return false;
  if (text === "true") return 1;
  return /^\d+$/.test(text) ? Number(text) : text;
}

const environment = z.object({
  PORT: wholeNumber(0, 65_535).default(5000),
  HOST: z.string().default("0.0.0.0"),
  PUBLIC_URL: baseUrl(/^https?$/, "https://invite.example.com")
    .refine((url) => URL.parse(url)?.pathname === "/", "must have no path")
    .optional(),
  DATA_DIR: z
    .string()
    .default("data")
    .transform((path) => resolve(path)),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must be a URL such as postgres://user:password@host/invatna")
    .optional(),
  DATABASE_POOL_SIZE: wholeNumber(2, 200).default(12),
  SESSION_SECRET: secret(16),
  ENCRYPTION_KEY: secret(16),
  ADMIN_PASSWORD: secret(8),
  WOOCOMMERCE_WEBHOOK_SECRET: z.string().optional(),
  TRUST_PROXY: z.string().transform(trustedProxies).default(false),
  ROLE: z.enum(["web", "worker", "all"], "must be web, worker or all").default("all"),
  BRAND_NAME: z.string().max(40, "must be at most 40 characters long").default("إنفايتنا"),
  SHOP_URL: z
    .url({ protocol: /^https?$/, error: "must be a URL such as https://shop.example.com/packages" })
    .optional(),
  LOG_LEVEL: z
    .enum(
      ["debug", "info", "warn", "error", "silent"],
      "must be debug, info, warn, error or silent",
    )
    .default("info"),
  METRICS_TOKEN: secret(16),
  RATE_LIMIT_PUBLIC: wholeNumber(1, 1_000_000_000).default(1200),
  RATE_LIMIT_API: wholeNumber(1, 1_000_000_000).default(600),
  INVISIBLE_VARIATION: z.stringbool("must be true or false").default(false),
  WEBHOOK_ALLOWED_HOSTS: z
    .string()
    .transform((list) => list.split(",").map((host) => host.trim().toLowerCase()))
    .default([]),
  /** A path, a name to find on the PATH, or `off`. ffprobe must be beside it. */
  FFMPEG_PATH: z.string().default("ffmpeg"),
  NUMBER_LEASE_SECONDS: wholeNumber(2, 25).default(15),
  WHATSAPP_VERSION: z
    .string()
    .regex(/^\d+\.\d+\.\d+$/, "must look like 2.3000.1027934701")
    .optional(),
  WHATSAPP_VERSION_URL: baseUrl(/^https?$/, "https://web.whatsapp.com/sw.js").optional(),
  WHATSAPP_ADDRESSING: z.enum(["lid", "phone"], "must be lid or phone").default("lid"),
  WHATSAPP_PROXY_URLS: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .refine(
      (urls) => urls.every((url) => /^https?:$/.test(URL.parse(url)?.protocol ?? "")),
      "must be URLs such as http://user:password@proxy.example.com:8080, separated by commas",
    )
    .default([]),
  WHATSAPP_WS_URL: baseUrl(/^wss?$/, "wss://example.com/ws/chat").optional(),
  WHATSAPP_CLOUD_URL: baseUrl(/^https?$/, "https://graph.facebook.com").optional(),
  UNIFONIC_URL: baseUrl(/^https?$/, "https://el.cloud.unifonic.com").optional(),
  TAQNYAT_URL: baseUrl(/^https?$/, "https://api.taqnyat.sa").optional(),
  MYFATOORAH_URL: baseUrl(/^https?$/, "https://apitest.myfatoorah.com").optional(),
});

export type Environment = Record<string, string | undefined>;

export type Config = Omit<z.output<typeof environment>, "PUBLIC_URL"> & {
  PUBLIC_URL: string;
  /** New numbers link to the simulator instead of WhatsApp. */
  simulated: boolean;
  /** Pacing is short, and nothing but sign-in is rate-limited. */
  demo: boolean;
  /** The cost at which scrypt hashes a new password. No setting changes it. */
  passwordCost: number;
};

/** An empty setting counts as unset. */
export function readConfig(env: Environment): Config {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim()));
  const parsed = environment.safeParse(given);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new OperatorError(`${issue?.path.join(".")} ${issue?.message}.`);
  }
  const { PUBLIC_URL = localUrl(parsed.data.PORT), ...rest } = parsed.data;
  return { ...rest, PUBLIC_URL, simulated: false, demo: false, passwordCost: 2 ** 15 };
}

export function localUrl(port: number): string {
  return `http://localhost:${port}`;
}
