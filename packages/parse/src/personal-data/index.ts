export { findPersonalData } from "../safety/personal-data/find-personal-data.js";
