import type { Client } from "@earthcloud/client";

export type TurnInput = Parameters<Client["turn"]>[0];

/** What the form holds. */
export interface Draft {
  text: string;
  targetLangs: string[];
  /** Empty to have it detected. */
  lang: string;
  /** Empty for the built-in one. */
  domain: string;
  /** Ids of targets to rank beside the host's own, separated by commas or spaces. */
  offered: string;
  record: boolean;
  dispatch: boolean;
}

export const firstDraft: Draft = {
  text: "",
  // Only the host knows the text's language. Whichever of the two it is comes back as it stands, beside the other.
  targetLangs: ["en", "zh-CN"],
  lang: "",
  domain: "",
  offered: "agent:billing, agent:orders, agent:travel, tool:alarm, tool:calendar, tool:weather, human:support",
  record: false,
  dispatch: false,
};

/** The browser's IANA zone, if it knows one. */
export function timeZone(): string | undefined {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  return zone && zone !== "Etc/Unknown" ? zone : undefined;
}

/** The body of `POST /v1/turn`. Offered targets are left out of a dispatch, since the host could not run them. */
export function inputOf(draft: Draft, sessionId: string): TurnInput {
  const { text, targetLangs, lang, record, dispatch } = draft;
  const domain = draft.domain.trim();
  const capabilities = dispatch ? [] : [...new Set(draft.offered.split(/[\s,，、]+/).filter(Boolean))];
  return {
    request: {
      ...(record && { session_id: sessionId }),
      turn: { text, ...(lang && { lang }), ...(targetLangs.length > 0 && { target_langs: targetLangs }) },
      options: { write_trail: record, time_zone: timeZone(), ...(domain && { domain }) },
    },
    ...(capabilities.length > 0 && { capabilities }),
    ...(dispatch && { dispatch }),
  };
}
