import { existsSync, lchownSync, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/**
 * Gives a file that this process has just made to the owner of its folder. Otherwise a command run
 * as root would leave in `DATA_DIR` what the service's own user cannot read.
 */
export function giveToFolderOwner(path: string): void {
  if (!isRoot()) return;
  const { uid, gid } = statSync(dirname(path));
  if (uid !== 0) lchownSync(path, uid, gid);
}

/** Makes a folder and any missing parents, each for the owner of the folder that it is in. */
export function makeFolder(path: string): void {
  if (existsSync(path)) return;
  makeFolder(dirname(path));
  // `recursive` tolerates another process making it first, and then gives nothing.
  if (mkdirSync(path, { recursive: true })) giveToFolderOwner(path);
}
