import { Parser } from "htmlparser2";

export interface XmlVisitor {
  open?(tag: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Walks an Office file's XML without building a tree. Tags come without their prefix. */
export function readXml(xml: Buffer | undefined, { open, text, close }: XmlVisitor): void {
  const local = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
  new Parser(
    {
      onopentag: (tag, attributes) => open?.(local(tag), attributes),
      ontext: text,
      onclosetag: (tag) => close?.(local(tag)),
    },
    { xmlMode: true },
  ).end(xml?.toString() ?? "");
}

/** A switch such as `<strike/>` is on unless its value says otherwise. */
export function isOn(value: string | undefined): boolean {
  return !/^(?:0|false|off|none)$/.test(value ?? "");
}
