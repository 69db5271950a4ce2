/** Paths are from the repository's root, with forward slashes. */
export interface ManifestSource {
    /** The YAML files at any depth under `folder`, and the links that could stand for some. */
    list(folder: string): string[];
    has(path: string): boolean;
    /** Throws a ProblemsError where the file cannot be read. */
    read(path: string): Uint8Array;
}
/** A file's bytes, or the reason that they were not fetched. */
export type SourceFile = Uint8Array | 'link' | 'too-large';
export declare function isYamlPath(path: string): boolean;
/** Notepad adds .txt unless it is told not to. Such a file is listed, to be warned of. */
export declare const looksLikeYaml: (path: string) => boolean;
export declare function folderSource(root: string): ManifestSource;
/** `files`, laid over `base` if there is one. */
export declare function memorySource(files: ReadonlyMap<string, SourceFile>, base?: ManifestSource): ManifestSource;
