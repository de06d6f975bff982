import { compareLoads } from "./load.ts";
import { atLeast, type Result } from "./results.ts";
import { type Stage, select, startBaseline, startProduct } from "./stage.ts";

/** Each request opens another guest's page, anywhere on the platform. */
export async function benchPage(stage: Stage): Promise<Result[]> {
  await using product = await startProduct(stage);
  await using baseline = await startBaseline(stage, "express");
  const items = await select(stage, "select token from guests order by random() limit 300000");
  const [ours, bare] = await compareLoads(
    { url: product.url, items, call: ({ token }) => ({ method: "GET", path: `/i/${token}` }) },
    {
      url: baseline.url,
      items,
      call: ({ token }) => ({ method: "GET", path: `/guests/${token}` }),
    },
  );
  const detail = `${ours.perSecond}/s against ${bare.perSecond}/s`;
  return [
    atLeast(0.4, "Invitation page (× baseline rate)", ours.perSecond / bare.perSecond, detail),
  ];
}
