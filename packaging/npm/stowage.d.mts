import loadStowage from "./stowage.js";

export default loadStowage;
