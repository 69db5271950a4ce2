export interface Fingerprint {
    sha256: string;
    size: number;
}
/**
 * A file's bytes, with the next chunk read while the last is used. Two buffers take turns, which keeps
 * memory flat: a chunk is valid only until the next one is asked for.
 */
export declare function readChunks(path: string): AsyncGenerator<Uint8Array>;
export declare function hashStream(chunks: AsyncIterable<Uint8Array>, onBytes?: (count: number) => void): Promise<Fingerprint>;
export declare function hashFile(path: string, onBytes?: (count: number) => void): Promise<Fingerprint>;
export declare function sha256Of(content: Uint8Array | string): string;
