import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { capMemory, type WasmMemory } from "#server/platform/cap-memory";

const MAX_MEGABYTES = 512;
const BUILD = "libheif-js/libheif-wasm/libheif";
const require = createRequire(import.meta.url);

/** Node has it, but its types come only with a browser's. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
  Memory: new () => WasmMemory;
};

export interface ImageHandle {
  /** Its address, for the functions that begin with an underscore. */
  $$: { ptr: number };
}

export interface Plane {
  width: number;
  height: number;
  stride: number;
  data: Uint8Array;
}

/** The part of libheif that we use. Its own types give most of this as `any`. */
export interface Libheif {
  HEAPU8: Uint8Array;
  HEAP32: Int32Array;
  heif_error_code: { heif_error_Ok: object };
  heif_colorspace: { heif_colorspace_RGB: object };
  heif_chroma: Record<"heif_chroma_interleaved_RGB" | "heif_chroma_interleaved_RGBA", object>;
  heif_context_alloc(): object;
  heif_context_read_from_memory(context: object, bytes: Uint8Array): { code: object };
  heif_js_context_get_primary_image_handle(context: object): ImageHandle | { code: object };
  heif_image_handle_get_width(handle: ImageHandle): number;
  heif_image_handle_get_height(handle: ImageHandle): number;
  heif_image_handle_has_alpha_channel(handle: ImageHandle): number;
  heif_js_decode_image2(handle: ImageHandle, space: object, chroma: object): { channels?: Plane[] };
  _malloc(bytes: number): number;
  _heif_image_handle_get_raw_color_profile_size(handle: number): number;
  _heif_image_handle_get_raw_color_profile(error: number, handle: number, out: number): void;
  _heif_image_handle_get_nclx_color_profile(error: number, handle: number, out: number): void;
}

/** A libheif of its own, which is collected after use, so nothing in it needs freeing. */
export function loadLibheif(): Libheif {
  const wasm = readFileSync(require.resolve(`${BUILD}.wasm`));
  return require(`${BUILD}.js`)({
    print() {},
    printErr() {},
    instantiateWasm(imports: object, receive: (instance: object) => object): object {
      const instance = new WebAssembly.Instance(new WebAssembly.Module(wasm), imports);
      for (const exported of Object.values(instance.exports)) {
        if (exported instanceof WebAssembly.Memory) capMemory(exported, MAX_MEGABYTES);
      }
      return receive(instance);
    },
  });
}
