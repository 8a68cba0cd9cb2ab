// Next runs this in the browser, before any of the app's code.
import { standInForStorage } from "@/lib/browser/storage";

standInForStorage();
