import type { Response } from "express";
import { sendPieces } from "#server/platform/http/send-pieces";
import { writeCsv } from "./write-csv.ts";
import { writeXlsx } from "./write-xlsx.ts";

export type Cell = string | number;

export interface Sheet {
  headings: string[];
  /** The rows, a piece at a time. Each piece is written and sent before the next is asked for. */
  pieces: AsyncIterable<Cell[][]>;
}

export interface Spreadsheet extends Sheet {
  /** The file's name, without its extension. */
  name: string;
  format: "xlsx" | "csv";
}

/** Sends a download that Excel opens in Arabic, in which text stays text and nothing is a formula. */
export function sendSpreadsheet(response: Response, sheet: Spreadsheet): Promise<void> {
  response.attachment(`${sheet.name.replace(/[\\/:*?"<>|]/g, " ")}.${sheet.format}`);
  response.set("Cache-Control", "no-store");
  return sendPieces(response, sheet.format === "csv" ? writeCsv(sheet) : writeXlsx(sheet));
}
