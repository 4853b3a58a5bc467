import type { Translated } from "../translator.js";

export interface ModelCall {
  id: number;
  text: string;
  from: string;
  to: string;
}

export interface ModelAnswer {
  id: number;
  value?: Translated;
  error?: string;
}
