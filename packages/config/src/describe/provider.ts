import { type Count, type Node, type Text, tagged } from "./nodes.js";

export interface LlmFields {
  url: Text;
  model: Text;
  apiKey?: Text;
  /** Further fields for each request. */
  extra?: Record<string, unknown>;
}
type Deepl = { apiKey: Text; url?: Text };
type Libre = { url: Text; apiKey?: Text };
type Apertium = { url: Text };

export type ProviderNode =
  | Node<"provider", "llm", LlmFields>
  | Node<"provider", "deepl", Deepl>
  | Node<"provider", "libretranslate", Libre>
  | Node<"provider", "apertium", Apertium>;

/** What translates, and in which order. */
export interface Translation {
  chain?: string[];
  memory?: Text[];
  glossary?: Text[];
  templates?: Text[];
  minConfidence?: Count;
  /** How long a provider may take. */
  timeoutMs?: Count;
}

const make = (kind: string, fields: object): ProviderNode => tagged("provider", { kind, ...fields });

/**
 * An outside service.
 * @example workflow({ providers: [provider.deepl({ apiKey: env.secret("DEEPL_KEY") })] })
 */
export const provider = {
  llm: (fields: LlmFields): ProviderNode => make("llm", fields),
  deepl: (fields: Deepl): ProviderNode => make("deepl", fields),
  libretranslate: (fields: Libre): ProviderNode => make("libretranslate", fields),
  apertium: (fields: Apertium): ProviderNode => make("apertium", fields),
};
