/** Where each file of this folder is, spelt so that bundlers find it. build.mjs writes the module. */
export const urls: ReadonlyMap<string, () => URL>;
