import { type Environment, select, startBaseline, startProduct } from "./environment.ts";
import { compareLoads, resultsOf } from "./load.ts";
import type { Result } from "./results.ts";

/** Each request opens another guest's page, anywhere on the platform. */
export async function benchPage(env: Environment): Promise<Result[]> {
  await using product = await startProduct(env);
  await using baseline = await startBaseline(env, "express");
  const items = await select(env, "select token from guests order by random() limit 300000");
  const [ours, bare] = await compareLoads(
    { url: product.url, items, call: ({ token }) => ({ method: "GET", path: `/i/${token}` }) },
    {
      url: baseline.url,
      items,
      call: ({ token }) => ({ method: "GET", path: `/guests/${token}` }),
    },
  );
  return resultsOf("Invitation page", 0.8, ours, bare);
}
