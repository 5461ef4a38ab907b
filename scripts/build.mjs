// Through tsdown's API: its command warns of Node 20, which this pinned version still supports.
import { build } from "tsdown";

await build({ logLevel: "warn" });
