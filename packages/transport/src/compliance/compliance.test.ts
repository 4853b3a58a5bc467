import { inprocessTransport } from "../index.js";
import { transportComplianceSuite } from "./index.js";

transportComplianceSuite("in-process", inprocessTransport);
