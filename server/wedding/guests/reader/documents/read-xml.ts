import { StringDecoder } from "node:string_decoder";
import { Parser } from "htmlparser2";

export interface XmlVisitor {
  open?(tag: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Takes a file's bytes as they are inflated. */
export type ChunkReader = (chunk: Uint8Array, isLast: boolean) => void;

/** Walks an Office file's XML without building a tree. Tags come without their prefix. */
export function xmlReader({ open, text, close }: XmlVisitor): ChunkReader {
  const local = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
  const visitor = {
    onopentag: (tag: string, attributes: Record<string, string>) => open?.(local(tag), attributes),
    ontext: text,
    onclosetag: (tag: string) => close?.(local(tag)),
  };
  const parser = new Parser(visitor, { xmlMode: true });
  const decoder = new StringDecoder();
  return (chunk, isLast) => {
    parser.write(decoder.write(chunk));
    if (isLast) parser.end();
  };
}

export function readXml(xml: Buffer, visitor: XmlVisitor): void {
  xmlReader(visitor)(xml, true);
}

/** A switch such as `<strike/>` is on unless its value says otherwise. */
export function isOn(value: string | undefined): boolean {
  return !/^(?:0|false|off|none)$/.test(value ?? "");
}
