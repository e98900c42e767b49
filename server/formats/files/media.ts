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
