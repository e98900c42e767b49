import { reasonOf } from "../content/problems.ts";

const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER_CERT|VERIFY_LEAF)|CERT_SIGNATURE_FAILURE/;

/** Why PostgreSQL or Redis could not be reached, with the way out if its certificate is to blame. */
export function reasonNotConnected(error: unknown, caFile: string | undefined): string {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID")
    return `${reasonOf(error)}. Name the host in the URL as its certificate does.`;
  if (!UNTRUSTED.test(code)) return reasonOf(error);
  const lead =
    caFile === undefined ? "It is not from a public authority" : `${caFile} does not vouch for it`;
  return `${reasonOf(error)}. ${lead}: name a file with the certificate of the authority that signed it, with --ca-file (ZONEKEEP_CA_FILE).`;
}
