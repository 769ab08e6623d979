import { grammar } from "./grammar";

console.log(grammar);
