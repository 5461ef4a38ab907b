import { library } from "../harness/index.ts";
import { replayCorpus } from "../harness/vitest.ts";

replayCorpus(library);
