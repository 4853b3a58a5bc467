import { Capabilities, EarthCloudError, TargetDescriptor, validate } from "@earthcloud/glyphir";
import { z } from "zod";
import { readTarget, type Target } from "./target.js";

const Registrations = z.object({ targets: z.array(TargetDescriptor) });
const Offers = z.object({ capabilities: Capabilities });

function duplicate(field: string, id: string): EarthCloudError {
  return new EarthCloudError("invalid_request", `'${field}.id' describes "${id}", which is already described.`);
}

/** A target that runs carries functions beside its description. */
function withoutFunctions(target: unknown): unknown {
  if (typeof target !== "object" || target === null) return target;
  return Object.fromEntries(Object.entries(target).filter(([, value]) => typeof value !== "function"));
}

/** The host's targets by id. Throws `invalid_request` for a malformed descriptor or an id given twice. */
export function register(descriptors: readonly TargetDescriptor[]): Map<string, Target> {
  const plain = Array.isArray(descriptors) ? descriptors.map(withoutFunctions) : descriptors;
  const registry = new Map<string, Target>();
  validate(Registrations, { targets: plain }).targets.forEach((descriptor, index) => {
    if (registry.has(descriptor.id)) throw duplicate(`targets[${index}]`, descriptor.id);
    registry.set(descriptor.id, readTarget(descriptor, `targets[${index}]`));
  });
  return registry;
}

/**
 * The host's targets, then the caller's. Merely naming a target that is described elsewhere adds nothing; describing
 * it again is refused, so that no caller changes what the host has said of its own.
 */
export function candidates(registry: ReadonlyMap<string, Target>, capabilities: Capabilities | undefined): Target[] {
  if (capabilities === undefined) return [...registry.values()];
  const all = new Map(registry);
  const described = new Set(registry.keys());
  validate(Offers, { capabilities }).capabilities.forEach((offer, index) => {
    const descriptor = typeof offer === "string" ? { id: offer } : offer;
    const bare = Object.keys(descriptor).every((key) => key === "id" || key === "type");
    if (bare && all.has(descriptor.id)) return;
    if (described.has(descriptor.id)) throw duplicate(`capabilities[${index}]`, descriptor.id);
    if (!bare) described.add(descriptor.id);
    all.set(descriptor.id, readTarget(descriptor, `capabilities[${index}]`, !bare));
  });
  return [...all.values()];
}
