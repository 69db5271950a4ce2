export interface Connection {
    /** The platform's address. */
    apiUrl: string;
    label: string;
    /** The fan's Supabase Auth token. Without one they are anyone. */
    token?: string;
}
export interface CatalogFile {
    media_type: string;
    sha256: string;
    size: number;
    format?: string;
    duration?: number;
    hash_verified_at: string | null;
    corrupt: boolean;
}
/** A teaser has only `id`, `title`, `artist`, `can` and `preview`. */
export interface CatalogAsset extends Partial<CatalogFile> {
    id: string;
    title: string;
    artist?: string;
    version?: string;
    explicit?: boolean;
    rights_holder?: string;
    contributors?: {
        name: string;
        role: string;
        instrument?: string;
    }[];
    visibility?: 'public' | 'bumped_only' | 'label_only';
    download?: 'allowed' | 'stream_only' | 'requires_bump' | 'disabled';
    standing?: 'anyone' | 'holder' | 'team';
    teaser: boolean;
    can: {
        stream: boolean;
        save: boolean;
        preview: boolean;
    };
    preview?: CatalogFile;
}
export interface CatalogManifest {
    id: string;
    title: string;
    artist?: string;
    type?: string;
    release_date?: string;
    description?: string;
    p_line?: string;
    c_line?: string;
    assets: CatalogAsset[];
}
export interface Catalog {
    label: {
        id: string;
        name: string;
    };
    manifests: CatalogManifest[];
}
/** The platform said no. */
export declare class PlatformError extends Error {
    readonly name = "PlatformError";
    readonly status: number;
    constructor(status: number, message: string);
}
/** The bytes that arrived are not those that the label published. */
export declare class IntegrityError extends Error {
    readonly name = "IntegrityError";
}
/** Every page of what this caller may see. */
export declare function fetchCatalog(connection: Connection): Promise<Catalog>;
export interface FileRequest {
    manifest: string;
    asset: string;
    preview?: boolean;
    /** Ask for leave to save it, and not only to play it. */
    download?: boolean;
    /** Saves fetching it again. */
    catalog?: Catalog;
    signal?: AbortSignal;
    onProgress?: (fraction: number) => void;
}
/** A whole file, in memory. Throws an IntegrityError unless its SHA-256 is the one in the catalogue. */
export declare function fetchVerified(connection: Connection, wanted: FileRequest): Promise<Blob>;
/** A code that passes this fan's access to a release on to whoever redeems it. */
export declare function makeBump(connection: Connection, manifest: string): Promise<{
    code: string;
    expires_at: string;
}>;
export declare function redeemBump(connection: Connection, code: string): Promise<{
    manifest?: string;
    assets: string[];
}>;
