import type { Context } from "#server/platform/context";
import { listDesigns } from "#server/wedding/cards/designs/find-design";
import { html, type Markup } from "#server/wedding/invitation/page/markup";
import { sampleFileUrl, THUMBNAIL } from "../sample/files.ts";
import { readSample } from "../sample/read-sample.ts";

export function designsSection(ctx: Context): Markup {
  const designs = listDesigns().map(({ id, name }) => {
    const sample = readSample(ctx, id);
    const source = sampleFileUrl(ctx, sample, "thumbnail.jpg");
    return html`<li><a href="${sample.path}"><img loading="lazy" src="${source}" width="${THUMBNAIL.width}" height="${THUMBNAIL.height}" alt="">${name.ar}</a></li>`;
  });
  return html`<section class="band" id="designs"><div class="wrap"><h2>تصاميم لكل فرحة</h2>
<p class="lead">افتحوا أي تصميم لتروه كما يراه المدعو، وجرّبوا الرد عليه.</p>
<ul class="designs">${designs}</ul></div></section>`;
}
