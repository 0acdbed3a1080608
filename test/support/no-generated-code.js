// `npm run test:no-eval` loads this first, so that the whole suite runs on the general codecs.
import { configure } from "@rfcwire/schema";

configure({ generateCode: false });
