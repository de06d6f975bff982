const WASM_PAGE_BYTES = 65_536;

export interface WasmMemory {
  buffer: ArrayBuffer;
  grow(pages: number): number;
}

/**
 * Makes an Emscripten module's allocations fail beyond a size. A thread's heap limit does not cover
 * WebAssembly, and a small file can inflate to gigabytes.
 */
export function capMemory(memory: WasmMemory, megabytes: number): void {
  const grow = memory.grow.bind(memory);
  memory.grow = (pages) => {
    if (memory.buffer.byteLength + pages * WASM_PAGE_BYTES > megabytes * 2 ** 20)
      throw new RangeError("The file needs too much memory.");
    return grow(pages);
  };
}
