import { execFileSync } from "node:child_process";
import path from "node:path";
import { needProgram } from "./needs.ts";
import { scratch } from "./scratch.ts";
import type { Certificate } from "./services.ts";

export const needOpenssl = () => needProgram("openssl");

/** Makes a private authority, and a certificate from it for these names. */
export function privateCertificate(names = "IP:127.0.0.1"): Certificate & { caFile: string } {
  const cwd = scratch();
  const make = (name: string, more = "") => {
    const key = "-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes";
    const line = `req -x509 ${key} -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.crt ${more}`;
    execFileSync(needOpenssl()!, line.trim().split(" "), { cwd, stdio: "pipe" });
  };
  make("authority");
  make(
    "service",
    `-CA authority.crt -CAkey authority.key -addext basicConstraints=CA:FALSE -addext subjectAltName=${names}`,
  );
  return {
    caFile: path.join(cwd, "authority.crt"),
    certificateFile: path.join(cwd, "service.crt"),
    keyFile: path.join(cwd, "service.key"),
  };
}
