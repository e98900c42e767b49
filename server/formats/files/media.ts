/** How each kind of file that may be served begins. A map can name any file, and this is what keeps others private. */
const SIGNATURES: readonly { extension: string; type: string; starts: RegExp }[] = [
  { extension: "png", type: "image/png", starts: /^89504e470d0a1a0a/ },
  { extension: "jpg", type: "image/jpeg", starts: /^ffd8ff/ },
  { extension: "gif", type: "image/gif", starts: /^474946383[79]61/ },
  { extension: "webp", type: "image/webp", starts: /^52494646.{8}57454250/ },
  { extension: "bmp", type: "image/bmp", starts: /^424d.{8}00000000/ },
  { extension: "ogg", type: "audio/ogg", starts: /^4f67675300/ },
  { extension: "wav", type: "audio/wav", starts: /^52494646.{8}57415645/ },
  { extension: "flac", type: "audio/flac", starts: /^664c6143/ },
  { extension: "mp3", type: "audio/mpeg", starts: /^(4944330[234]00|fff[23ab])/ },
  { extension: "m4a", type: "audio/mp4", starts: /^.{8}667479704d3441/ },
];

export function mediaKindOf(bytes: Buffer): { extension: string; type: string } | undefined {
  const start = bytes.toString("hex", 0, 16);
  return SIGNATURES.find(({ starts }) => starts.test(start));
}

const PAGE_SIGNATURES: typeof SIGNATURES = [
  { extension: "ico", type: "image/x-icon", starts: /^00000100/ },
  { extension: "woff2", type: "font/woff2", starts: /^774f4632/ },
  { extension: "woff", type: "font/woff", starts: /^774f4646/ },
  { extension: "ttf", type: "font/ttf", starts: /^(00010000|74727565)00/ },
  { extension: "otf", type: "font/otf", starts: /^4f54544f00/ },
];

/** What may come before an XML file's first element. */
const PROLOGUE = /<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(\[[^\]]*\]\s*)?>/g;

/** The page's own files are pictures and fonts, of more kinds than a map may name. */
export function pageKindOf(bytes: Buffer): ReturnType<typeof mediaKindOf> {
  if (/^\s*<svg[\s>]/.test(bytes.toString("utf8", 0, 8192).replace(PROLOGUE, "")))
    return { extension: "svg", type: "image/svg+xml" };
  const start = bytes.toString("hex", 0, 16);
  return [...SIGNATURES, ...PAGE_SIGNATURES].find(
    ({ type, starts }) => !type.startsWith("audio") && starts.test(start),
  );
}
