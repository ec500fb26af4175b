export { cocoArguments } from "./tools/coco.mjs";
