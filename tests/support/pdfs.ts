/** A PDF of pages 300 by 400 points, each `{draw, entries}` in PDF's own syntax. It has no index. */
export function pdfOf(pages, trailer = "") {
  const kids = pages.map((_, index) => `${3 + 2 * index} 0 R`).join(" ");
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    `<< /Type /Pages /Kids [${kids}] /Count ${pages.length} /MediaBox [0 0 300 400] >>`,
    ...pages.flatMap(({ draw = "", entries = "" }, index) => [
      `<< /Type /Page /Parent 2 0 R /Contents ${4 + 2 * index} 0 R ${entries} >>`,
      `<< /Length ${draw.length} >>\nstream\n${draw}\nendstream`,
    ]),
  ];
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join("");
  return Buffer.from(`%PDF-1.7\n${body}trailer\n<< /Root 1 0 R ${trailer} >>\n%%EOF\n`);
}

export const RED_PAGE = { draw: "1 0 0 rg 0 0 300 400 re f" };
export const BLUE_PAGE = { draw: "0 0 1 rg 0 0 300 400 re f" };

/** A trailer that asks for a password. */
export const LOCKED = `/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4
  /O <${"11".repeat(32)}> /U <${"22".repeat(32)}> >>`;
