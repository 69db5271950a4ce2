/** Whatever happens, `path` holds either its old content or all of the new. Its permissions are kept. */
export declare function replaceFile(path: string, content: Uint8Array | string): Promise<void>;
