declare module '@vercel/ncc' {
  interface Options {
    cache: false;
    license: string;
    quiet: boolean;
    transpileOnly: boolean;
    assetBuilds: boolean;
    target: string;
  }
  interface Bundle {
    code: string;
    assets: Record<string, { source: string | Buffer }>;
  }
  export default function ncc(entry: string, options: Options): Promise<Bundle>;
}
