import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Response } from "express";
import { MINUTE } from "#shared/basics/dates";

const STALLED_MS = MINUTE;
const CHARACTERS_A_PIECE = 100_000;

/**
 * Sends a body no faster than the caller takes it, and stops making it when they leave. A failure
 * breaks the connection, so that half a file is never taken for a whole one.
 */
export async function sendPieces(
  response: Response,
  pieces: AsyncIterable<string | Uint8Array>,
): Promise<void> {
  // A phone that loses its signal must not keep its place.
  response.setTimeout(STALLED_MS);
  await pipeline(pieces, response).catch((error: NodeJS.ErrnoException) => {
    const callerLeft = ["ERR_STREAM_PREMATURE_CLOSE", "ERR_STREAM_UNABLE_TO_PIPE"];
    if (!callerLeft.includes(error.code ?? "")) throw error;
  });
}

function isList(value: unknown): value is Iterable<unknown> | AsyncIterable<unknown> {
  if (typeof value !== "object" || value === null) return false;
  return Symbol.iterator in value || Symbol.asyncIterator in value;
}

/** The text of `JSON.stringify(fields, null, indent)`. A field that is a list may be any iterable. */
export async function* jsonInPieces(fields: object, indent = 0): AsyncGenerator<string> {
  const newLine = (depth: number): string => (indent ? `\n${" ".repeat(indent * depth)}` : "");
  const jsonAt = (depth: number, value: unknown): string =>
    JSON.stringify(value, null, indent).replaceAll("\n", newLine(depth));

  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  let text = "{";
  for (const [at, [name, value]] of entries.entries()) {
    text += `${at > 0 ? "," : ""}${newLine(1)}${JSON.stringify(name)}:${indent ? " " : ""}`;
    if (!isList(value)) {
      text += jsonAt(1, value);
      continue;
    }
    let count = 0;
    text += "[";
    for await (const item of value) {
      text += `${count++ > 0 ? "," : ""}${newLine(2)}${jsonAt(2, item)}`;
      if (text.length < CHARACTERS_A_PIECE) continue;
      yield text;
      text = "";
      await nextTurn();
    }
    text += `${count > 0 ? newLine(1) : ""}]`;
  }
  yield `${text}${entries.length > 0 ? newLine(0) : ""}}`;
}
