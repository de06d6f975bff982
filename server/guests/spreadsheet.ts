import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Response } from "express";
import { moduleUrl } from "../platform/package-root.ts";

export type Cell = string | number;

export interface Spreadsheet {
  /** The file's name, without its extension. */
  name: string;
  format: "xlsx" | "csv";
  /** The first row is the header. */
  rows: Cell[][];
}

/** Sends a download that Excel opens in Arabic, in which text stays text and nothing is a formula. */
export async function sendSpreadsheet(response: Response, sheet: Spreadsheet): Promise<void> {
  const writer = new Worker(moduleUrl("./spreadsheet-thread", import.meta.url), {
    workerData: sheet,
  });
  const [bytes] = (await once(writer, "message")) as [Uint8Array];
  response.attachment(`${sheet.name.replace(/[\\/:*?"<>|]/g, " ")}.${sheet.format}`);
  response.set("Cache-Control", "no-store").end(bytes);
}
