import { scrypt } from "node:crypto";
import { randomToken, sameSecret } from "#server/platform/secrets";

function derive(password: string, salt: string, cost: number): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize("NFKC"), salt, 32, { cost, maxmem: 256 * 8 * cost }, (error, key) =>
      error ? reject(error) : resolve(key.toString("base64url")),
    );
  });
}

export async function hashPassword(password: string, cost: number): Promise<string> {
  const salt = randomToken();
  return ["scrypt", cost, salt, await derive(password, salt, cost)].join("$");
}

export async function passwordMatches(password: string, stored: string): Promise<boolean> {
  const [, cost, salt = "", hash = ""] = stored.split("$");
  return sameSecret(await derive(password, salt, Number(cost)), hash);
}
