const OUR_AREAS = {
  assistant:
    "summarize_content translate_text rewrite_text write_content write_code brainstorm classify_text extract_information",
  help_desk:
    "order_status refund_request cancel_subscription billing_issue account_access report_problem talk_to_human",
  conversation: "thank goodbye affirm deny",
};

export const COURTESIES = ["general_greet", ...OUR_AREAS.conversation.split(" ")];

/** The subject area of each intent. MASSIVE's is its scenario, with which its name begins. */
export function areasOf(intents: Iterable<string>): Record<string, string> {
  const areaOf = (intent: string): string =>
    Object.entries(OUR_AREAS).find(([, its]) => its.split(" ").includes(intent))?.[0] ?? intent.replace(/_.*/, "");
  const known = [...new Set(intents)].filter((intent) => intent !== "unknown");
  return Object.fromEntries(known.sort().map((intent) => [intent, areaOf(intent)]));
}
