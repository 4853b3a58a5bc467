/** Where the trainer writes the detector's weights, and where they are read from. */
export const MODEL_FILE = new URL("../model/languages.bin", import.meta.url);
