import { createRequire } from "node:module";
import path from "node:path";
import { root } from "../command/command.mjs";

export const library = path.join(root, "build", process.env.STOWAGE_PRESET ?? "web", "stowage.js");
export const stowage = await createRequire(import.meta.url)(library)();
