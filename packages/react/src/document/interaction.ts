interface Payloads {
  "table-sort": { column: string; direction: string; state: unknown };
  "table-filter": { column: string; value: string; state: unknown };
  "tab-select": { tabIndex: number; tabLabel: string };
  "graph-node-click": { nodeId: string; nodeLabel?: string };
  "chart-select": { seriesIndex: number; dataIndex: number; label: string; value: number };
  "form-submit": { values: Record<string, unknown>; fields: unknown };
  [kind: `custom:${string}`]: Record<string, unknown>;
}

/** What a component reports when someone uses it. `kind` tells the shape of `payload`. */
export type BlockInteraction = {
  [Kind in keyof Payloads]: { kind: Kind; payload: Payloads[Kind] };
}[keyof Payloads] & { timestamp: string; blockId: string; blockType: string };

/** A component's report as the application receives it, with the document that it came from. */
export type InteractionEvent = BlockInteraction & { documentId: string };
