export interface Finding {
  /** Only `fail` makes the command exit with 1. */
  level: "ok" | "warn" | "fail";
  topic: "settings" | "database" | "disk" | "address" | "numbers" | "video";
  text: string;
}
