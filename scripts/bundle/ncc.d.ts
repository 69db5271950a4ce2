declare module '@vercel/ncc' {
  /** A file, or several that webpack has joined. */
  interface Module {
    resource?: string;
    modules?: Module[];
  }
  interface Bundle {
    code: string;
    assets: Record<string, { source: string | Buffer }>;
    stats: { compilation: { chunks: Set<object>; chunkGraph: { getChunkModules(chunk: object): Module[] } } };
  }
  export default function ncc(entry: string, options: object): Promise<Bundle>;
}
